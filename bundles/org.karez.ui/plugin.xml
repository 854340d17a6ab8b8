<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="tools" name="Map Tools" schema="schema/tools.exsd"/>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.karez.ui.Application"/></application>
  </extension>
  <extension id="command" point="org.eclipse.core.runtime.applications">
    <application><run class="org.karez.ui.CommandApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.karez.ui.application" name="Karez">
      <property name="appName" value="Karez"/>
      <property name="cssTheme" value="org.karez.ui.light"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.karez.ui.light" label="light" basestylesheeturi="css/light.css"/>
    <theme id="org.karez.ui.dark" label="dark" basestylesheeturi="css/dark.css"/>
    <stylesheet uri="css/frames.css"><themeid refid="org.karez.ui.light"/><themeid refid="org.karez.ui.dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.karez.ui.model" name="Karez" class="org.karez.ui.desk.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.browser" name="%view.browser" class="org.karez.ui.view.BrowserView" icon="icons/browser.svg"/>
    <view id="org.karez.ui.properties" name="%view.properties" class="org.karez.ui.view.PropertiesView" icon="icons/properties.svg"/>
    <view id="org.karez.ui.problems" name="%view.problems" class="org.karez.ui.view.ProblemsView" icon="icons/problems.svg"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.eclipse.ui.preferencePages.Workbench" name="%preferences.general" class="org.karez.ui.preference.GeneralPreferencePage"/>
    <page id="org.karez.ui.preferences.decimals" name="%preferences.decimals" class="org.karez.ui.preference.DecimalsPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <!-- It is never enabled, which hides the parts of the platform that Karez has no use for. -->
    <activity id="org.karez.ui.unused" name="Unused"/>
    <activityPatternBinding activityId="org.karez.ui.unused" pattern=".*/org\.eclipse\.ui\.internal\.introview"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.new" name="%new" defaultHandler="org.karez.ui.command.NewProjectHandler"/>
    <command id="org.karez.ui.open" name="%open" defaultHandler="org.karez.ui.command.OpenHandler"/>
    <command id="org.karez.ui.save" name="%save" defaultHandler="org.karez.ui.command.SaveHandler"/>
    <command id="org.karez.ui.saveAs" name="%saveAs" defaultHandler="org.karez.ui.command.SaveAsHandler"/>
    <command id="org.karez.ui.reload" name="%reload" defaultHandler="org.karez.ui.command.ReloadHandler"/>
    <command id="org.karez.ui.close" name="%close" defaultHandler="org.karez.ui.command.CloseHandler"/>
    <command id="org.karez.ui.closeAll" name="%closeAll" defaultHandler="org.karez.ui.command.CloseAllHandler"/>
    <command id="org.karez.ui.preferences" name="%preferences" defaultHandler="org.karez.ui.command.PreferencesHandler"/>
    <command id="org.karez.ui.exit" name="%exit" defaultHandler="org.karez.ui.command.ExitHandler"/>
    <command id="org.karez.ui.manual" name="%manual" defaultHandler="org.karez.ui.command.ManualHandler"/>
    <command id="org.karez.ui.about" name="%about" defaultHandler="org.karez.ui.command.AboutHandler"/>
    <command id="org.karez.ui.showMap" name="%showMap" defaultHandler="org.karez.ui.command.ShowMapHandler"/>
    <command id="org.karez.ui.show" name="%show" defaultHandler="org.karez.ui.command.ShowViewHandler">
      <commandParameter id="view" name="view" optional="false"/>
    </command>
    <command id="org.karez.ui.nextModel" name="%nextModel" defaultHandler="org.karez.ui.command.NextProjectHandler"/>
    <command id="org.karez.ui.maximise" name="%maximise" defaultHandler="org.karez.ui.command.MaximiseHandler"/>
    <command id="org.karez.ui.resetLayout" name="%resetLayout" defaultHandler="org.karez.ui.command.ResetLayoutHandler"/>
    <command id="org.karez.ui.undo" name="%undo" defaultHandler="org.karez.ui.command.UndoHandler"/>
    <command id="org.karez.ui.redo" name="%redo" defaultHandler="org.karez.ui.command.RedoHandler"/>
    <command id="org.karez.ui.cut" name="%cut" defaultHandler="org.karez.ui.command.CutHandler"/>
    <command id="org.karez.ui.copy" name="%copy" defaultHandler="org.karez.ui.command.CopyHandler"/>
    <command id="org.karez.ui.paste" name="%paste" defaultHandler="org.karez.ui.command.PasteHandler"/>
    <command id="org.karez.ui.pasteProperties" name="%pasteProperties" defaultHandler="org.karez.ui.command.PastePropertiesHandler"/>
    <command id="org.karez.ui.delete" name="%delete" defaultHandler="org.karez.ui.command.DeleteHandler"/>
    <command id="org.karez.ui.selectAll" name="%selectAll" defaultHandler="org.karez.ui.command.SelectAllHandler"/>
    <command id="org.karez.ui.find" name="%find" defaultHandler="org.karez.ui.command.FindHandler"/>
    <command id="org.karez.ui.edit" name="%edit" defaultHandler="org.karez.ui.command.EditSelectionHandler"/>
    <command id="org.karez.ui.groupEdit" name="%groupEdit" defaultHandler="org.karez.ui.command.GroupEditHandler"/>
    <command id="org.karez.ui.trace" name="%trace" defaultHandler="org.karez.ui.command.TraceHandler">
      <commandParameter id="kind" name="%trace"/>
    </command>
    <command id="org.karez.ui.reverse" name="%reverse" defaultHandler="org.karez.ui.command.ReverseHandler"/>
    <command id="org.karez.ui.split" name="%split" defaultHandler="org.karez.ui.command.SplitHandler"/>
    <command id="org.karez.ui.merge" name="%merge" defaultHandler="org.karez.ui.command.MergeNodesHandler"/>
    <command id="org.karez.ui.convert" name="%convert" defaultHandler="org.karez.ui.command.ConvertHandler">
      <commandParameter id="kind" name="kind" optional="false"/>
    </command>
    <command id="org.karez.ui.clock.play" name="%clock.play" defaultHandler="org.karez.ui.command.PlayHandler"/>
    <command id="org.karez.ui.clock.next" name="%clock.next" defaultHandler="org.karez.ui.command.NextTimeHandler"/>
    <command id="org.karez.ui.clock.previous" name="%clock.previous" defaultHandler="org.karez.ui.command.PreviousTimeHandler"/>
    <command id="org.karez.ui.clock.rewind" name="%clock.rewind" defaultHandler="org.karez.ui.command.RewindHandler"/>
    <command id="org.karez.ui.clock.pace" name="%clock.pace" defaultHandler="org.karez.ui.command.AnimationSpeedHandler">
      <commandParameter id="speed" name="speed" optional="false"/>
    </command>
    <command id="org.karez.ui.run" name="%run" defaultHandler="org.karez.ui.command.RunHandler"/>
    <command id="org.karez.ui.runAll" name="%runAll" defaultHandler="org.karez.ui.command.RunAllHandler"/>
    <command id="org.karez.ui.automaticRun" name="%automaticRun" defaultHandler="org.karez.ui.command.AutomaticRunHandler"/>
    <command id="org.karez.ui.stop" name="%stop" defaultHandler="org.karez.ui.command.StopHandler"/>
    <command id="org.karez.ui.summary" name="%summary" defaultHandler="org.karez.ui.command.SummaryHandler"/>
    <command id="org.karez.ui.scenarios" name="%scenarios" defaultHandler="org.karez.ui.command.ScenariosHandler"/>
    <command id="org.karez.ui.attributes" name="%attributes" defaultHandler="org.karez.ui.command.AttributesHandler"/>
    <command id="org.karez.ui.selectionSets" name="%selectionSets" defaultHandler="org.karez.ui.command.SelectionSetsHandler"/>
    <command id="org.karez.ui.zones" name="%zones" defaultHandler="org.karez.ui.command.ZonesHandler"/>
    <command id="org.karez.ui.valvesAtEnds" name="%valvesAtEnds" defaultHandler="org.karez.ui.command.ValvesAtEndsHandler"/>
    <command id="org.karez.ui.defaults" name="%defaults" defaultHandler="org.karez.ui.command.DefaultsHandler"/>
    <command id="org.karez.ui.serviceLimits" name="%serviceLimits" defaultHandler="org.karez.ui.command.ServiceLimitsHandler"/>
    <command id="org.karez.ui.options" name="%options" defaultHandler="org.karez.ui.command.AnalysisOptionsHandler"/>
    <command id="org.karez.ui.controls" name="%controls" defaultHandler="org.karez.ui.command.ControlsHandler"/>
    <command id="org.karez.ui.rules" name="%rules" defaultHandler="org.karez.ui.command.RulesHandler"/>
    <command id="org.karez.ui.add" name="%add" defaultHandler="org.karez.ui.command.AddHandler">
      <commandParameter id="kind" name="kind" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- It has no parent, so none of the keys of an IDE are bound. -->
    <scheme id="org.karez.ui.keys" name="Karez"/>
    <key commandId="org.karez.ui.new" sequence="M1+N" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.open" sequence="M1+O" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.save" sequence="M1+S" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.saveAs" sequence="M1+M2+S" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.close" sequence="M1+W" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.closeAll" sequence="M1+M2+W" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.preferences" sequence="M1+," schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.exit" sequence="M1+Q" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.showMap" sequence="M1+1" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.show" sequence="M1+2" schemeId="org.karez.ui.keys">
      <parameter id="view" value="org.karez.ui.browser"/>
    </key>
    <key commandId="org.karez.ui.show" sequence="M1+3" schemeId="org.karez.ui.keys">
      <parameter id="view" value="org.karez.ui.properties"/>
    </key>
    <key commandId="org.karez.ui.show" sequence="M1+5" schemeId="org.karez.ui.keys">
      <parameter id="view" value="org.karez.ui.problems"/>
    </key>
    <key commandId="org.karez.ui.nextModel" sequence="M1+F6" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.maximise" sequence="F11" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.undo" sequence="M1+Z" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.redo" sequence="M1+M2+Z" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.redo" sequence="M1+Y" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.cut" sequence="M1+X" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.copy" sequence="M1+C" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.paste" sequence="M1+V" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.pasteProperties" sequence="M1+M2+V" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.delete" sequence="DEL" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.selectAll" sequence="M1+A" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.find" sequence="M1+F" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.edit" sequence="M3+CR" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.groupEdit" sequence="M1+G" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.reverse" sequence="M1+R" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.merge" sequence="M1+M" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.clock.play" sequence="F6" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.clock.previous" sequence="F7" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.clock.next" sequence="F8" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.run" sequence="F5" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.runAll" sequence="M1+F5" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.stop" sequence="M2+F5" schemeId="org.karez.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="%menu.file">
        <command commandId="org.karez.ui.new" mnemonic="%new.mnemonic"/>
        <command commandId="org.karez.ui.open" mnemonic="%open.mnemonic"/>
        <menu id="recent" label="%menu.recent">
          <dynamic id="org.karez.ui.recent" class="org.karez.ui.file.RecentFiles"/>
        </menu>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.save" mnemonic="%save.mnemonic"/>
        <command commandId="org.karez.ui.saveAs" mnemonic="%saveAs.mnemonic"/>
        <command commandId="org.karez.ui.reload" mnemonic="%reload.mnemonic"/>
        <separator name="group2" visible="true"/>
        <menu id="import" label="%menu.import">
          <dynamic id="org.karez.ui.import" class="org.karez.ui.file.ImportExportMenu"/>
        </menu>
        <menu id="export" label="%menu.export">
          <dynamic id="org.karez.ui.export" class="org.karez.ui.file.ImportExportMenu"/>
        </menu>
        <separator name="print" visible="true"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.karez.ui.preferences" mnemonic="%preferences.mnemonic"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.karez.ui.close" mnemonic="%close.mnemonic"/>
        <command commandId="org.karez.ui.closeAll"/>
        <command commandId="org.karez.ui.exit" mnemonic="%exit.mnemonic"/>
      </menu>
      <menu id="edit" label="%menu.edit">
        <command commandId="org.karez.ui.undo" mnemonic="%undo.mnemonic"/>
        <command commandId="org.karez.ui.redo" mnemonic="%redo.mnemonic"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.cut" mnemonic="%cut.mnemonic"/>
        <command commandId="org.karez.ui.copy" mnemonic="%copy.mnemonic"/>
        <separator name="copy"/>
        <command commandId="org.karez.ui.paste" mnemonic="%paste.mnemonic"/>
        <command commandId="org.karez.ui.pasteProperties" mnemonic="%pasteProperties.mnemonic"/>
        <command commandId="org.karez.ui.delete" mnemonic="%delete.mnemonic"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.karez.ui.selectAll" mnemonic="%selectAll.mnemonic"/>
        <command commandId="org.karez.ui.find" mnemonic="%find.mnemonic"/>
        <menu id="trace" label="%menu.trace">
          <command commandId="org.karez.ui.trace" label="%trace.UPSTREAM" mnemonic="%trace.UPSTREAM.mnemonic">
            <parameter name="kind" value="UPSTREAM"/>
          </command>
          <command commandId="org.karez.ui.trace" label="%trace.DOWNSTREAM" mnemonic="%trace.DOWNSTREAM.mnemonic">
            <parameter name="kind" value="DOWNSTREAM"/>
          </command>
          <command commandId="org.karez.ui.trace" label="%trace.CONNECTED" mnemonic="%trace.CONNECTED.mnemonic">
            <parameter name="kind" value="CONNECTED"/>
          </command>
          <command commandId="org.karez.ui.trace" label="%trace.SHORTEST_PATH" mnemonic="%trace.SHORTEST_PATH.mnemonic">
            <parameter name="kind" value="SHORTEST_PATH"/>
          </command>
        </menu>
        <separator name="group3" visible="true"/>
        <command commandId="org.karez.ui.edit" mnemonic="%edit.mnemonic"/>
        <command commandId="org.karez.ui.groupEdit" mnemonic="%groupEdit.mnemonic"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.karez.ui.reverse" mnemonic="%reverse.mnemonic"/>
        <command commandId="org.karez.ui.split" mnemonic="%split.mnemonic"/>
        <command commandId="org.karez.ui.merge" mnemonic="%merge.mnemonic"/>
        <command commandId="org.karez.ui.valvesAtEnds" mnemonic="%valvesAtEnds.mnemonic"/>
        <menu id="convert" label="%menu.convert">
          <dynamic id="org.karez.ui.convert" class="org.karez.ui.command.ConvertMenu"/>
        </menu>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="project" label="%menu.project">
        <command commandId="org.karez.ui.run" mnemonic="%run.mnemonic"/>
        <command commandId="org.karez.ui.runAll" mnemonic="%runAll.mnemonic"/>
        <command commandId="org.karez.ui.automaticRun" mnemonic="%automaticRun.mnemonic" style="toggle"/>
        <command commandId="org.karez.ui.stop" mnemonic="%stop.mnemonic"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.options" mnemonic="%options.mnemonic"/>
        <command commandId="org.karez.ui.controls" mnemonic="%controls.mnemonic"/>
        <command commandId="org.karez.ui.rules" mnemonic="%rules.mnemonic"/>
        <command commandId="org.karez.ui.add" label="%add.PATTERN" mnemonic="%add.PATTERN.mnemonic">
          <parameter name="kind" value="PATTERN"/>
        </command>
        <command commandId="org.karez.ui.add" label="%add.CURVE" mnemonic="%add.CURVE.mnemonic">
          <parameter name="kind" value="CURVE"/>
        </command>
        <separator name="group2" visible="true"/>
        <command commandId="org.karez.ui.scenarios" mnemonic="%scenarios.mnemonic"/>
        <command commandId="org.karez.ui.attributes" mnemonic="%attributes.mnemonic"/>
        <command commandId="org.karez.ui.selectionSets" mnemonic="%selectionSets.mnemonic"/>
        <command commandId="org.karez.ui.zones" mnemonic="%zones.mnemonic"/>
        <command commandId="org.karez.ui.summary" mnemonic="%summary.mnemonic"/>
        <command commandId="org.karez.ui.defaults" mnemonic="%defaults.mnemonic"/>
        <command commandId="org.karez.ui.serviceLimits" mnemonic="%serviceLimits.mnemonic"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="results" label="%menu.results">
        <separator name="reports"/>
        <separator name="additions" visible="true"/>
        <separator name="clock" visible="true"/>
        <menu id="animation" label="%menu.clock">
          <command commandId="org.karez.ui.clock.play" mnemonic="%clock.play.mnemonic"/>
          <command commandId="org.karez.ui.clock.next" mnemonic="%clock.next.mnemonic"/>
          <command commandId="org.karez.ui.clock.previous" mnemonic="%clock.previous.mnemonic"/>
          <command commandId="org.karez.ui.clock.rewind" mnemonic="%clock.rewind.mnemonic"/>
          <separator name="pace" visible="true"/>
          <command commandId="org.karez.ui.clock.pace" label="%clock.pace0" mnemonic="%clock.pace0.mnemonic" style="toggle">
            <parameter name="speed" value="0"/>
          </command>
          <command commandId="org.karez.ui.clock.pace" label="%clock.pace1" mnemonic="%clock.pace1.mnemonic" style="toggle">
            <parameter name="speed" value="1"/>
          </command>
          <command commandId="org.karez.ui.clock.pace" label="%clock.pace2" mnemonic="%clock.pace2.mnemonic" style="toggle">
            <parameter name="speed" value="2"/>
          </command>
        </menu>
      </menu>
      <separator name="additions"/>
      <menu id="view" label="%menu.view">
        <command commandId="org.karez.ui.showMap" mnemonic="%showMap.mnemonic"/>
        <command commandId="org.karez.ui.show" label="%show.browser" mnemonic="%show.browser.mnemonic">
          <parameter name="view" value="org.karez.ui.browser"/>
        </command>
        <command commandId="org.karez.ui.show" label="%show.properties" mnemonic="%show.properties.mnemonic">
          <parameter name="view" value="org.karez.ui.properties"/>
        </command>
        <separator name="views"/>
        <command commandId="org.karez.ui.show" label="%show.problems" mnemonic="%show.problems.mnemonic">
          <parameter name="view" value="org.karez.ui.problems"/>
        </command>
        <menu id="showView" label="%menu.showView">
          <dynamic id="org.karez.ui.views" class="org.karez.ui.command.ShowViewMenu"/>
        </menu>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.nextModel" mnemonic="%nextModel.mnemonic"/>
        <command commandId="org.karez.ui.maximise" mnemonic="%maximise.mnemonic"/>
        <command commandId="org.karez.ui.resetLayout" mnemonic="%resetLayout.mnemonic"/>
      </menu>
      <menu id="help" label="%menu.help">
        <separator name="about" visible="true"/>
        <command commandId="org.karez.ui.about" mnemonic="%about.mnemonic"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?before=org.eclipse.equinox.p2.ui.sdk.update">
      <command commandId="org.karez.ui.manual" mnemonic="%manual.mnemonic"/>
      <separator name="updates" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.karez.ui.main">
        <command commandId="org.karez.ui.new" icon="icons/new.svg"/>
        <command commandId="org.karez.ui.open" icon="icons/open.svg"/>
        <command commandId="org.karez.ui.save" icon="icons/save.svg"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.undo" icon="icons/undo.svg"/>
        <command commandId="org.karez.ui.redo" icon="icons/redo.svg"/>
        <command commandId="org.karez.ui.delete" icon="icons/delete.svg"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.karez.ui.find" icon="icons/find.svg"/>
        <separator name="view"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.karez.ui.options" icon="icons/options.svg"/>
        <control id="org.karez.ui.scenario" class="org.karez.ui.view.ScenarioChooser"/>
        <command commandId="org.karez.ui.run" icon="icons/run.svg" mode="FORCE_TEXT"/>
        <command commandId="org.karez.ui.stop" icon="icons/stop.svg"/>
        <separator name="group4" visible="true"/>
        <separator name="query"/>
        <separator name="results"/>
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?after=edit">
      <command commandId="org.karez.ui.edit">
        <visibleWhen><count value="+"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.browser.contextMenu?after=clipboard">
      <command commandId="org.karez.ui.copy">
        <visibleWhen><count value="+"/></visibleWhen>
      </command>
      <command commandId="org.karez.ui.paste"/>
      <command commandId="org.karez.ui.pasteProperties">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.karez.ui.delete">
        <visibleWhen><count value="+"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?after=results">
      <menu id="org.karez.ui.traces" label="%menu.trace">
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Node"/><instanceof value="org.karez.model.Link"/></or>
          </iterate>
        </visibleWhen>
        <command commandId="org.karez.ui.trace" label="%trace.UPSTREAM" mnemonic="%trace.UPSTREAM.mnemonic">
          <parameter name="kind" value="UPSTREAM"/>
        </command>
        <command commandId="org.karez.ui.trace" label="%trace.DOWNSTREAM" mnemonic="%trace.DOWNSTREAM.mnemonic">
          <parameter name="kind" value="DOWNSTREAM"/>
        </command>
        <command commandId="org.karez.ui.trace" label="%trace.CONNECTED" mnemonic="%trace.CONNECTED.mnemonic">
          <parameter name="kind" value="CONNECTED"/>
        </command>
        <command commandId="org.karez.ui.trace" label="%trace.SHORTEST_PATH" mnemonic="%trace.SHORTEST_PATH.mnemonic">
          <parameter name="kind" value="SHORTEST_PATH"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.browser.contextMenu?after=network">
      <command commandId="org.karez.ui.groupEdit"/>
    </menuContribution>
  </extension>
</plugin>
