<?xml version="1.0" encoding="UTF-8"?>
<plugin>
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
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.new" name="%new" defaultHandler="org.karez.ui.command.FileHandler:new"/>
    <command id="org.karez.ui.open" name="%open" defaultHandler="org.karez.ui.command.FileHandler:open"/>
    <command id="org.karez.ui.save" name="%save" defaultHandler="org.karez.ui.command.FileHandler:save"/>
    <command id="org.karez.ui.saveAs" name="%saveAs" defaultHandler="org.karez.ui.command.FileHandler:saveAs"/>
    <command id="org.karez.ui.reload" name="%reload" defaultHandler="org.karez.ui.command.FileHandler:reload"/>
    <command id="org.karez.ui.close" name="%close" defaultHandler="org.karez.ui.command.FileHandler:close"/>
    <command id="org.karez.ui.closeAll" name="%closeAll" defaultHandler="org.karez.ui.command.FileHandler:closeAll"/>
    <command id="org.karez.ui.preferences" name="%preferences" defaultHandler="org.karez.ui.command.FileHandler:preferences"/>
    <command id="org.karez.ui.exit" name="%exit" defaultHandler="org.karez.ui.command.FileHandler:exit"/>
    <command id="org.karez.ui.manual" name="%manual" defaultHandler="org.karez.ui.command.FileHandler:manual"/>
    <command id="org.karez.ui.about" name="%about" defaultHandler="org.karez.ui.command.FileHandler:about"/>
    <command id="org.karez.ui.showMap" name="%showMap" defaultHandler="org.karez.ui.command.FileHandler:showMap"/>
    <command id="org.karez.ui.show.browser" name="%show.browser" defaultHandler="org.karez.ui.command.FileHandler:show.browser"/>
    <command id="org.karez.ui.show.properties" name="%show.properties" defaultHandler="org.karez.ui.command.FileHandler:show.properties"/>
    <command id="org.karez.ui.show.tables" name="%show.tables" defaultHandler="org.karez.ui.command.FileHandler:show.tables"/>
    <command id="org.karez.ui.show.problems" name="%show.problems" defaultHandler="org.karez.ui.command.FileHandler:show.problems"/>
    <command id="org.karez.ui.nextModel" name="%nextModel" defaultHandler="org.karez.ui.command.FileHandler:nextModel"/>
    <command id="org.karez.ui.maximise" name="%maximise" defaultHandler="org.karez.ui.command.FileHandler:maximise"/>
    <command id="org.karez.ui.resetLayout" name="%resetLayout" defaultHandler="org.karez.ui.command.FileHandler:resetLayout"/>
    <command id="org.karez.ui.undo" name="%undo" defaultHandler="org.karez.ui.command.EditHandler:undo"/>
    <command id="org.karez.ui.redo" name="%redo" defaultHandler="org.karez.ui.command.EditHandler:redo"/>
    <command id="org.karez.ui.cut" name="%cut" defaultHandler="org.karez.ui.command.EditHandler:cut"/>
    <command id="org.karez.ui.copy" name="%copy" defaultHandler="org.karez.ui.command.EditHandler:copy"/>
    <command id="org.karez.ui.paste" name="%paste" defaultHandler="org.karez.ui.command.EditHandler:paste"/>
    <command id="org.karez.ui.pasteProperties" name="%pasteProperties" defaultHandler="org.karez.ui.command.EditHandler:pasteProperties"/>
    <command id="org.karez.ui.delete" name="%delete" defaultHandler="org.karez.ui.command.EditHandler:delete"/>
    <command id="org.karez.ui.selectAll" name="%selectAll" defaultHandler="org.karez.ui.command.EditHandler:selectAll"/>
    <command id="org.karez.ui.find" name="%find" defaultHandler="org.karez.ui.command.EditHandler:find"/>
    <command id="org.karez.ui.edit" name="%edit" defaultHandler="org.karez.ui.command.EditHandler:edit"/>
    <command id="org.karez.ui.groupEdit" name="%groupEdit" defaultHandler="org.karez.ui.command.EditHandler:groupEdit"/>
    <command id="org.karez.ui.reverse" name="%reverse" defaultHandler="org.karez.ui.command.EditHandler:reverse"/>
    <command id="org.karez.ui.split" name="%split" defaultHandler="org.karez.ui.command.EditHandler:split"/>
    <command id="org.karez.ui.merge" name="%merge" defaultHandler="org.karez.ui.command.EditHandler:merge"/>
    <command id="org.karez.ui.convert.JUNCTION" name="%convert.JUNCTION" defaultHandler="org.karez.ui.command.EditHandler:convert.JUNCTION"/>
    <command id="org.karez.ui.convert.RESERVOIR" name="%convert.RESERVOIR" defaultHandler="org.karez.ui.command.EditHandler:convert.RESERVOIR"/>
    <command id="org.karez.ui.convert.TANK" name="%convert.TANK" defaultHandler="org.karez.ui.command.EditHandler:convert.TANK"/>
    <command id="org.karez.ui.convert.PIPE" name="%convert.PIPE" defaultHandler="org.karez.ui.command.EditHandler:convert.PIPE"/>
    <command id="org.karez.ui.convert.PUMP" name="%convert.PUMP" defaultHandler="org.karez.ui.command.EditHandler:convert.PUMP"/>
    <command id="org.karez.ui.convert.VALVE" name="%convert.VALVE" defaultHandler="org.karez.ui.command.EditHandler:convert.VALVE"/>
    <command id="org.karez.ui.clock.play" name="%clock.play" defaultHandler="org.karez.ui.command.ClockHandler:play"/>
    <command id="org.karez.ui.clock.next" name="%clock.next" defaultHandler="org.karez.ui.command.ClockHandler:next"/>
    <command id="org.karez.ui.clock.previous" name="%clock.previous" defaultHandler="org.karez.ui.command.ClockHandler:previous"/>
    <command id="org.karez.ui.clock.rewind" name="%clock.rewind" defaultHandler="org.karez.ui.command.ClockHandler:rewind"/>
    <command id="org.karez.ui.clock.pace0" name="%clock.pace0" defaultHandler="org.karez.ui.command.ClockHandler:pace0"/>
    <command id="org.karez.ui.clock.pace1" name="%clock.pace1" defaultHandler="org.karez.ui.command.ClockHandler:pace1"/>
    <command id="org.karez.ui.clock.pace2" name="%clock.pace2" defaultHandler="org.karez.ui.command.ClockHandler:pace2"/>
    <command id="org.karez.ui.run" name="%run" defaultHandler="org.karez.ui.command.ProjectHandler:run"/>
    <command id="org.karez.ui.stop" name="%stop" defaultHandler="org.karez.ui.command.ProjectHandler:stop"/>
    <command id="org.karez.ui.summary" name="%summary" defaultHandler="org.karez.ui.command.ProjectHandler:summary"/>
    <command id="org.karez.ui.scenarios" name="%scenarios" defaultHandler="org.karez.ui.command.ProjectHandler:scenarios"/>
    <command id="org.karez.ui.defaults" name="%defaults" defaultHandler="org.karez.ui.command.ProjectHandler:defaults"/>
    <command id="org.karez.ui.options" name="%options" defaultHandler="org.karez.ui.command.ProjectHandler:options"/>
    <command id="org.karez.ui.controls" name="%controls" defaultHandler="org.karez.ui.command.ProjectHandler:controls"/>
    <command id="org.karez.ui.rules" name="%rules" defaultHandler="org.karez.ui.command.ProjectHandler:rules"/>
    <command id="org.karez.ui.add.PATTERN" name="%add.PATTERN" defaultHandler="org.karez.ui.command.ProjectHandler:add.PATTERN"/>
    <command id="org.karez.ui.add.CURVE" name="%add.CURVE" defaultHandler="org.karez.ui.command.ProjectHandler:add.CURVE"/>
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
    <key commandId="org.karez.ui.show.browser" sequence="M1+2" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.show.properties" sequence="M1+3" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.show.tables" sequence="M1+4" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.show.problems" sequence="M1+5" schemeId="org.karez.ui.keys"/>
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
          <dynamic id="org.karez.ui.import" class="org.karez.ui.file.Exchange"/>
        </menu>
        <menu id="export" label="%menu.export">
          <dynamic id="org.karez.ui.export" class="org.karez.ui.file.Exchange"/>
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
        <separator name="group3" visible="true"/>
        <command commandId="org.karez.ui.edit" mnemonic="%edit.mnemonic"/>
        <command commandId="org.karez.ui.groupEdit" mnemonic="%groupEdit.mnemonic"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.karez.ui.reverse" mnemonic="%reverse.mnemonic"/>
        <command commandId="org.karez.ui.split" mnemonic="%split.mnemonic"/>
        <command commandId="org.karez.ui.merge" mnemonic="%merge.mnemonic"/>
        <menu id="convert" label="%menu.convert">
          <command commandId="org.karez.ui.convert.JUNCTION" mnemonic="%convert.JUNCTION.mnemonic"/>
          <command commandId="org.karez.ui.convert.RESERVOIR" mnemonic="%convert.RESERVOIR.mnemonic"/>
          <command commandId="org.karez.ui.convert.TANK" mnemonic="%convert.TANK.mnemonic"/>
          <command commandId="org.karez.ui.convert.PIPE" mnemonic="%convert.PIPE.mnemonic"/>
          <command commandId="org.karez.ui.convert.PUMP" mnemonic="%convert.PUMP.mnemonic"/>
          <command commandId="org.karez.ui.convert.VALVE" mnemonic="%convert.VALVE.mnemonic"/>
        </menu>
      </menu>
      <menu id="map" label="%menu.map">
      </menu>
      <menu id="project" label="%menu.project">
        <command commandId="org.karez.ui.run" mnemonic="%run.mnemonic"/>
        <command commandId="org.karez.ui.stop" mnemonic="%stop.mnemonic"/>
        <separator name="group1" visible="true"/>
        <command commandId="org.karez.ui.options" mnemonic="%options.mnemonic"/>
        <command commandId="org.karez.ui.controls" mnemonic="%controls.mnemonic"/>
        <command commandId="org.karez.ui.rules" mnemonic="%rules.mnemonic"/>
        <command commandId="org.karez.ui.add.PATTERN" mnemonic="%add.PATTERN.mnemonic"/>
        <command commandId="org.karez.ui.add.CURVE" mnemonic="%add.CURVE.mnemonic"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.karez.ui.scenarios" mnemonic="%scenarios.mnemonic"/>
        <command commandId="org.karez.ui.summary" mnemonic="%summary.mnemonic"/>
        <command commandId="org.karez.ui.defaults" mnemonic="%defaults.mnemonic"/>
      </menu>
      <menu id="results" label="%menu.results">
        <separator name="reports"/>
        <separator name="clock" visible="true"/>
        <menu id="animation" label="%menu.clock">
          <command commandId="org.karez.ui.clock.play" mnemonic="%clock.play.mnemonic"/>
          <command commandId="org.karez.ui.clock.next" mnemonic="%clock.next.mnemonic"/>
          <command commandId="org.karez.ui.clock.previous" mnemonic="%clock.previous.mnemonic"/>
          <command commandId="org.karez.ui.clock.rewind" mnemonic="%clock.rewind.mnemonic"/>
          <separator name="pace" visible="true"/>
          <command commandId="org.karez.ui.clock.pace0" mnemonic="%clock.pace0.mnemonic" style="toggle"/>
          <command commandId="org.karez.ui.clock.pace1" mnemonic="%clock.pace1.mnemonic" style="toggle"/>
          <command commandId="org.karez.ui.clock.pace2" mnemonic="%clock.pace2.mnemonic" style="toggle"/>
        </menu>
      </menu>
      <menu id="view" label="%menu.view">
        <command commandId="org.karez.ui.showMap" mnemonic="%showMap.mnemonic"/>
        <command commandId="org.karez.ui.show.browser" mnemonic="%show.browser.mnemonic"/>
        <command commandId="org.karez.ui.show.properties" mnemonic="%show.properties.mnemonic"/>
        <command commandId="org.karez.ui.show.tables" mnemonic="%show.tables.mnemonic"/>
        <command commandId="org.karez.ui.show.problems" mnemonic="%show.problems.mnemonic"/>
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
        <command commandId="org.karez.ui.map.zoomIn" icon="icons/zoom-in.svg"/>
        <command commandId="org.karez.ui.map.zoomOut" icon="icons/zoom-out.svg"/>
        <command commandId="org.karez.ui.map.fit" icon="icons/fit.svg"/>
        <command commandId="org.karez.ui.map.options" icon="icons/style.svg"/>
        <separator name="group3" visible="true"/>
        <command commandId="org.karez.ui.options" icon="icons/options.svg"/>
        <command commandId="org.karez.ui.run" icon="icons/run.svg" mode="FORCE_TEXT"/>
        <command commandId="org.karez.ui.stop" icon="icons/stop.svg"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.karez.ui.map.query" icon="icons/query.svg"/>
        <command commandId="org.karez.ui.reports.series" icon="icons/graph.svg"/>
        <command commandId="org.karez.ui.reports.nodes" icon="icons/table.svg"/>
        <command commandId="org.karez.ui.reports.summary" icon="icons/report.svg"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
