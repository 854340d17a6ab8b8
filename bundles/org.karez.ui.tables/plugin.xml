<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.tables" name="%view" class="org.karez.ui.tables.TablesView" icon="platform:/plugin/org.karez.ui/icons/table.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.tables.demands" name="%demands" defaultHandler="org.karez.ui.tables.DemandsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.karez.ui.model">
      <view id="org.karez.ui.tables" relative="org.karez.ui.problems" relationship="stack" closeable="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.karez.model.Junction" class="org.karez.ui.tables.DetailEditorFactory">
      <adapter type="org.karez.ui.command.DetailEditor"/>
    </factory>
    <factory adaptableType="org.karez.model.Pipe" class="org.karez.ui.tables.DetailEditorFactory">
      <adapter type="org.karez.ui.command.DetailEditor"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.karez.ui.show" sequence="M1+4" schemeId="org.karez.ui.keys">
      <parameter id="view" value="org.karez.ui.tables"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:view?after=views">
      <command commandId="org.karez.ui.show" label="%view" mnemonic="%view.mnemonic">
        <parameter name="view" value="org.karez.ui.tables"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?endof=edit">
      <command commandId="org.karez.ui.tables.demands">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate><instanceof value="org.karez.model.Junction"/></iterate>
          </and>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
