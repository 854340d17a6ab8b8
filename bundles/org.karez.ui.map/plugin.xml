<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.karez.ui.map.editor" name="%editor" class="org.karez.ui.map.MapEditor" icon="platform:/plugin/org.karez.ui/icons/map.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.map.zoomIn" name="%zoomIn"/>
    <command id="org.karez.ui.map.zoomOut" name="%zoomOut"/>
    <command id="org.karez.ui.map.fit" name="%fit"/>
    <command id="org.karez.ui.map.zoomToSelection" name="%zoomToSelection"/>
    <command id="org.karez.ui.map.OVERVIEW" name="%OVERVIEW"/>
    <command id="org.karez.ui.map.LEGENDS" name="%LEGENDS"/>
    <command id="org.karez.ui.map.query" name="%query"/>
    <command id="org.karez.ui.map.nodeLegend" name="%nodeLegend"/>
    <command id="org.karez.ui.map.linkLegend" name="%linkLegend"/>
    <command id="org.karez.ui.map.NODE_LEGEND" name="%NODE_LEGEND"/>
    <command id="org.karez.ui.map.LINK_LEGEND" name="%LINK_LEGEND"/>
    <command id="org.karez.ui.map.TIME_LEGEND" name="%TIME_LEGEND"/>
    <command id="org.karez.ui.map.contours.FILLED" name="%contours.FILLED"/>
    <command id="org.karez.ui.map.contours.LINES" name="%contours.LINES"/>
    <command id="org.karez.ui.map.contours.NONE" name="%contours.NONE"/>
    <command id="org.karez.ui.map.arrows" name="%arrows"/>
    <command id="org.karez.ui.map.values" name="%values"/>
    <command id="org.karez.ui.map.dimensions" name="%dimensions"/>
    <command id="org.karez.ui.map.layOut" name="%layOut"/>
    <command id="org.karez.ui.map.options" name="%options"/>
    <command id="org.karez.ui.map.backdrop.load" name="%backdrop.load"/>
    <command id="org.karez.ui.map.backdrop.align" name="%backdrop.align"/>
    <command id="org.karez.ui.map.backdrop.corners" name="%backdrop.corners"/>
    <command id="org.karez.ui.map.backdrop.show" name="%backdrop.show"/>
    <command id="org.karez.ui.map.backdrop.remove" name="%backdrop.remove"/>
    <command id="org.karez.ui.map.tool.SELECT" name="%tool.SELECT"/>
    <command id="org.karez.ui.map.tool.RECTANGLE" name="%tool.RECTANGLE"/>
    <command id="org.karez.ui.map.tool.POLYGON" name="%tool.POLYGON"/>
    <command id="org.karez.ui.map.tool.PAN" name="%tool.PAN"/>
    <command id="org.karez.ui.map.tool.ZOOM" name="%tool.ZOOM"/>
    <command id="org.karez.ui.map.tool.JUNCTION" name="%tool.JUNCTION"/>
    <command id="org.karez.ui.map.tool.RESERVOIR" name="%tool.RESERVOIR"/>
    <command id="org.karez.ui.map.tool.TANK" name="%tool.TANK"/>
    <command id="org.karez.ui.map.tool.PIPE" name="%tool.PIPE"/>
    <command id="org.karez.ui.map.tool.PUMP" name="%tool.PUMP"/>
    <command id="org.karez.ui.map.tool.VALVE" name="%tool.VALVE"/>
    <command id="org.karez.ui.map.tool.LABEL" name="%tool.LABEL"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.karez.ui.map.isOpen">
      <with variable="activeEditorId"><equals value="org.karez.ui.map.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.karez.ui.map.zoomIn" class="org.karez.ui.map.MapHandler:zoomIn">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.zoomOut" class="org.karez.ui.map.MapHandler:zoomOut">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.fit" class="org.karez.ui.map.MapHandler:fit">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.zoomToSelection" class="org.karez.ui.map.MapHandler:zoomToSelection">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.OVERVIEW" class="org.karez.ui.map.MapHandler:OVERVIEW">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.LEGENDS" class="org.karez.ui.map.MapHandler:LEGENDS">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.query" class="org.karez.ui.map.MapHandler:query">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.nodeLegend" class="org.karez.ui.map.MapHandler:nodeLegend">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.linkLegend" class="org.karez.ui.map.MapHandler:linkLegend">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.NODE_LEGEND" class="org.karez.ui.map.MapHandler:NODE_LEGEND">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.LINK_LEGEND" class="org.karez.ui.map.MapHandler:LINK_LEGEND">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.TIME_LEGEND" class="org.karez.ui.map.MapHandler:TIME_LEGEND">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.contours.FILLED" class="org.karez.ui.map.MapHandler:contours.FILLED">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.contours.LINES" class="org.karez.ui.map.MapHandler:contours.LINES">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.contours.NONE" class="org.karez.ui.map.MapHandler:contours.NONE">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.arrows" class="org.karez.ui.map.MapHandler:arrows">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.values" class="org.karez.ui.map.MapHandler:values">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.dimensions" class="org.karez.ui.map.MapHandler:dimensions">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.layOut" class="org.karez.ui.map.MapHandler:layOut">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.options" class="org.karez.ui.map.MapHandler:options">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.load" class="org.karez.ui.map.MapHandler:backdrop.load">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.align" class="org.karez.ui.map.MapHandler:backdrop.align">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.corners" class="org.karez.ui.map.MapHandler:backdrop.corners">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.show" class="org.karez.ui.map.MapHandler:backdrop.show">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.remove" class="org.karez.ui.map.MapHandler:backdrop.remove">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.SELECT" class="org.karez.ui.map.MapHandler:tool.SELECT">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.RECTANGLE" class="org.karez.ui.map.MapHandler:tool.RECTANGLE">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.POLYGON" class="org.karez.ui.map.MapHandler:tool.POLYGON">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.PAN" class="org.karez.ui.map.MapHandler:tool.PAN">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.ZOOM" class="org.karez.ui.map.MapHandler:tool.ZOOM">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.JUNCTION" class="org.karez.ui.map.MapHandler:tool.JUNCTION">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.RESERVOIR" class="org.karez.ui.map.MapHandler:tool.RESERVOIR">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.TANK" class="org.karez.ui.map.MapHandler:tool.TANK">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.PIPE" class="org.karez.ui.map.MapHandler:tool.PIPE">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.PUMP" class="org.karez.ui.map.MapHandler:tool.PUMP">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.VALVE" class="org.karez.ui.map.MapHandler:tool.VALVE">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool.LABEL" class="org.karez.ui.map.MapHandler:tool.LABEL">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.karez.ui.map.zoomIn" sequence="M1+=" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.zoomIn" sequence="M1+NUMPAD_ADD" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.zoomOut" sequence="M1+-" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.zoomOut" sequence="M1+NUMPAD_SUBTRACT" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.query" sequence="M1+M2+F" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.fit" sequence="M1+0" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.map.zoomToSelection" sequence="M1+E" schemeId="org.karez.ui.keys"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:map">
      <menu id="tools" label="%menu.tools">
        <command commandId="org.karez.ui.map.tool.SELECT"/>
        <command commandId="org.karez.ui.map.tool.RECTANGLE"/>
        <command commandId="org.karez.ui.map.tool.POLYGON"/>
        <command commandId="org.karez.ui.map.tool.PAN"/>
        <command commandId="org.karez.ui.map.tool.ZOOM"/>
        <command commandId="org.karez.ui.map.tool.JUNCTION"/>
        <command commandId="org.karez.ui.map.tool.RESERVOIR"/>
        <command commandId="org.karez.ui.map.tool.TANK"/>
        <command commandId="org.karez.ui.map.tool.PIPE"/>
        <command commandId="org.karez.ui.map.tool.PUMP"/>
        <command commandId="org.karez.ui.map.tool.VALVE"/>
        <command commandId="org.karez.ui.map.tool.LABEL"/>
      </menu>
      <separator name="group1" visible="true"/>
      <command commandId="org.karez.ui.map.zoomIn" mnemonic="%zoomIn.mnemonic"/>
      <command commandId="org.karez.ui.map.zoomOut" mnemonic="%zoomOut.mnemonic"/>
      <command commandId="org.karez.ui.map.fit" mnemonic="%fit.mnemonic"/>
      <command commandId="org.karez.ui.map.zoomToSelection" mnemonic="%zoomToSelection.mnemonic"/>
      <separator name="group2" visible="true"/>
      <command commandId="org.karez.ui.map.OVERVIEW" mnemonic="%OVERVIEW.mnemonic" style="toggle"/>
      <menu id="legends" label="%menu.legends">
        <command commandId="org.karez.ui.map.nodeLegend" mnemonic="%nodeLegend.mnemonic"/>
        <command commandId="org.karez.ui.map.linkLegend" mnemonic="%linkLegend.mnemonic"/>
        <separator name="shown" visible="true"/>
        <command commandId="org.karez.ui.map.LEGENDS" mnemonic="%LEGENDS.mnemonic" style="toggle"/>
        <command commandId="org.karez.ui.map.NODE_LEGEND" mnemonic="%NODE_LEGEND.mnemonic" style="toggle"/>
        <command commandId="org.karez.ui.map.LINK_LEGEND" mnemonic="%LINK_LEGEND.mnemonic" style="toggle"/>
        <command commandId="org.karez.ui.map.TIME_LEGEND" mnemonic="%TIME_LEGEND.mnemonic" style="toggle"/>
      </menu>
      <menu id="contours" label="%menu.contours">
        <command commandId="org.karez.ui.map.contours.FILLED" mnemonic="%contours.FILLED.mnemonic"/>
        <command commandId="org.karez.ui.map.contours.LINES" mnemonic="%contours.LINES.mnemonic"/>
        <command commandId="org.karez.ui.map.contours.NONE" mnemonic="%contours.NONE.mnemonic"/>
      </menu>
      <command commandId="org.karez.ui.map.arrows" mnemonic="%arrows.mnemonic"/>
      <command commandId="org.karez.ui.map.values" mnemonic="%values.mnemonic"/>
      <command commandId="org.karez.ui.map.query" mnemonic="%query.mnemonic"/>
      <separator name="group3" visible="true"/>
      <command commandId="org.karez.ui.map.dimensions" mnemonic="%dimensions.mnemonic"/>
      <menu id="backdrop" label="%menu.backdrop">
        <command commandId="org.karez.ui.map.backdrop.load" mnemonic="%backdrop.load.mnemonic"/>
        <command commandId="org.karez.ui.map.backdrop.align" mnemonic="%backdrop.align.mnemonic"/>
        <command commandId="org.karez.ui.map.backdrop.corners" mnemonic="%backdrop.corners.mnemonic"/>
        <command commandId="org.karez.ui.map.backdrop.show" mnemonic="%backdrop.show.mnemonic"/>
        <command commandId="org.karez.ui.map.backdrop.remove" mnemonic="%backdrop.remove.mnemonic"/>
      </menu>
      <command commandId="org.karez.ui.map.layOut" mnemonic="%layOut.mnemonic"/>
      <separator name="group4" visible="true"/>
      <command commandId="org.karez.ui.map.options" mnemonic="%options.mnemonic"/>
    </menuContribution>
  </extension>
</plugin>
