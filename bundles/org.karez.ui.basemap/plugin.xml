<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.karez.ui.basemap.LayerConsent"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.basemap.view" name="%view" class="org.karez.ui.basemap.BaseMapView"
          icon="platform:/plugin/org.karez.ui/icons/globe.svg"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.karez.ui.model">
      <view id="org.karez.ui.basemap.view" relative="org.karez.ui.properties" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.basemap.system" name="%system" defaultHandler="org.karez.ui.basemap.CoordinateSystemHandler"/>
    <command id="org.karez.ui.basemap.georeference" name="%georeference" defaultHandler="org.karez.ui.basemap.GeoreferenceHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:map?after=group3">
      <command commandId="org.karez.ui.show" label="%view" mnemonic="%view.mnemonic">
        <parameter name="view" value="org.karez.ui.basemap.view"/>
      </command>
      <command commandId="org.karez.ui.basemap.system" mnemonic="%system.mnemonic"/>
      <command commandId="org.karez.ui.basemap.georeference" mnemonic="%georeference.mnemonic"/>
    </menuContribution>
  </extension>
</plugin>
