<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.builder.skeletonise" name="%skeletonise" defaultHandler="org.karez.ui.builder.skeleton.SkeletoniseHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=org.karez.ui.serviceLimits">
      <command commandId="org.karez.ui.builder.skeletonise" mnemonic="%skeletonise.mnemonic"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.karez.ui.start" name="%start"/>
    <command id="org.karez.ui.builder.build" name="%build" description="%build.description" categoryId="org.karez.ui.start"
             defaultHandler="org.karez.ui.builder.BuildHandler"/>
    <command id="org.karez.ui.builder.update" name="%update" defaultHandler="org.karez.ui.builder.UpdateHandler"/>
    <command id="org.karez.ui.builder.report" name="%report" defaultHandler="org.karez.ui.builder.BuildReportHandler"/>
    <command id="org.karez.ui.builder.repair" name="%repair" defaultHandler="org.karez.ui.builder.RepairHandler"/>
    <command id="org.karez.ui.builder.elevations" name="%elevations" defaultHandler="org.karez.ui.builder.ElevationsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=org.karez.ui.open">
      <command commandId="org.karez.ui.builder.build" label="%build.label" mnemonic="%build.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="menu:project?after=org.karez.ui.zones">
      <menu id="org.karez.ui.builder.menu" label="%menu" mnemonic="%menu.mnemonic">
        <command commandId="org.karez.ui.builder.update" label="%update.label" mnemonic="%update.mnemonic"/>
        <command commandId="org.karez.ui.builder.report" label="%report.label" mnemonic="%report.mnemonic"/>
        <command commandId="org.karez.ui.builder.repair" label="%repair.label" mnemonic="%repair.mnemonic"/>
        <command commandId="org.karez.ui.builder.elevations" label="%elevations.label" mnemonic="%elevations.mnemonic"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.karez.map.layers">
    <layer id="org.karez.ui.builder.doubts" name="%doubts" order="600" class="org.karez.ui.builder.DoubtLayer"/>
  </extension>
</plugin>
