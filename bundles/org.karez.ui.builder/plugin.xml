<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.builder.skeletonise" name="%skeletonise" defaultHandler="org.karez.ui.builder.skeleton.SkeletoniseHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=additions">
      <command commandId="org.karez.ui.builder.skeletonise" mnemonic="%skeletonise.mnemonic"/>
    </menuContribution>
  </extension>
</plugin>
