<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.karez.ui.map.editor" name="%editor" class="org.karez.ui.map.MapEditor" extensions="karez" default="true"
            icon="platform:/plugin/org.karez.ui/icons/map.svg"/>
  </extension>
  <extension point="org.karez.ui.tools">
    <tool id="org.karez.ui.map.select" name="%tool.select" tooltip="%tool.select.tip" key="S" cursor="arrow" group="navigation"
          icon="platform:/plugin/org.karez.ui/icons/select.svg" class="org.karez.ui.map.SelectTool"/>
    <tool id="org.karez.ui.map.rectangle" name="%tool.rectangle" tooltip="%tool.rectangle.tip" key="B" group="navigation"
          icon="platform:/plugin/org.karez.ui/icons/rectangle.svg" class="org.karez.ui.map.RectangleTool"/>
    <tool id="org.karez.ui.map.polygon" name="%tool.polygon" tooltip="%tool.polygon.tip" hint="%tool.polygon.hint" key="O" group="navigation"
          icon="platform:/plugin/org.karez.ui/icons/polygon.svg" class="org.karez.ui.map.PolygonTool"/>
    <tool id="org.karez.ui.map.pan" name="%tool.pan" key="H" cursor="hand" group="navigation"
          icon="platform:/plugin/org.karez.ui/icons/pan.svg" class="org.karez.ui.map.PanTool"/>
    <tool id="org.karez.ui.map.zoom" name="%tool.zoom" tooltip="%tool.zoom.tip" hint="%tool.zoom.hint" key="Z" group="navigation"
          icon="platform:/plugin/org.karez.ui/icons/zoom.svg" class="org.karez.ui.map.ZoomTool"/>
    <tool id="org.karez.ui.map.junction" name="%tool.junction" tooltip="%tool.junction.tip" hint="%tool.junction.hint" key="J" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/junction.svg" class="org.karez.ui.map.NodeTool$Junctions"/>
    <tool id="org.karez.ui.map.reservoir" name="%tool.reservoir" tooltip="%tool.reservoir.tip" hint="%tool.reservoir.hint" key="R" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/reservoir.svg" class="org.karez.ui.map.NodeTool$Reservoirs"/>
    <tool id="org.karez.ui.map.tank" name="%tool.tank" tooltip="%tool.tank.tip" hint="%tool.tank.hint" key="T" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/tank.svg" class="org.karez.ui.map.NodeTool$Tanks"/>
    <tool id="org.karez.ui.map.pipe" name="%tool.pipe" tooltip="%tool.pipe.tip" hint="%tool.pipe.hint" key="P" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/pipe.svg" class="org.karez.ui.map.LinkTool$Pipes"/>
    <tool id="org.karez.ui.map.pump" name="%tool.pump" tooltip="%tool.pump.tip" hint="%tool.pump.hint" key="U" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/pump.svg" class="org.karez.ui.map.LinkTool$Pumps"/>
    <tool id="org.karez.ui.map.valve" name="%tool.valve" tooltip="%tool.valve.tip" hint="%tool.valve.hint" key="V" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/valve.svg" class="org.karez.ui.map.LinkTool$Valves"/>
    <tool id="org.karez.ui.map.label" name="%tool.label" tooltip="%tool.label.tip" hint="%tool.label.hint" key="L" cursor="text" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/label.svg" class="org.karez.ui.map.LabelTool"/>
    <tool id="org.karez.ui.map.component" name="%tool.component" key="C" group="drawing"
          icon="platform:/plugin/org.karez.ui/icons/component.svg" class="org.karez.ui.map.ComponentTool"/>
    <tool id="org.karez.ui.map.isolationValve" name="%tool.isolationValve" tooltip="%tool.isolationValve.tip" hint="%tool.isolationValve.hint" key="I"
          icon="platform:/plugin/org.karez.ui/icons/isolation-valve.svg" class="org.karez.ui.map.IsolationValveTool"/>
    <tool id="org.karez.ui.map.hydrant" name="%tool.hydrant" tooltip="%tool.hydrant.tip" hint="%tool.hydrant.hint" key="Y"
          icon="platform:/plugin/org.karez.ui/icons/hydrant.svg" class="org.karez.ui.map.HydrantTool"/>
    <tool id="org.karez.ui.map.alignBackdrop" name="%backdrop.align" hint="%backdrop.align.hint" cursor="move" group="hidden"
          class="org.karez.ui.map.AlignTool"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <!-- The map has a palette of its own, so GEF's view would stay empty. -->
    <activityPatternBinding activityId="org.karez.ui.unused" pattern="org\.eclipse\.gef/.*"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.karez.ui.map.preferences" name="%editor" class="org.karez.ui.map.MapPreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.map.zoomIn" name="%zoomIn"/>
    <command id="org.karez.ui.map.zoomOut" name="%zoomOut"/>
    <command id="org.karez.ui.map.fit" name="%fit"/>
    <command id="org.karez.ui.map.zoomToSelection" name="%zoomToSelection"/>
    <command id="org.karez.ui.map.decoration" name="%decoration">
      <commandParameter id="preference" name="preference" optional="false"/>
    </command>
    <command id="org.karez.ui.map.query" name="%query"/>
    <command id="org.karez.ui.map.nodeLegend" name="%nodeLegend"/>
    <command id="org.karez.ui.map.linkLegend" name="%linkLegend"/>
    <command id="org.karez.ui.map.contours" name="%contours">
      <commandParameter id="style" name="style" optional="false"/>
    </command>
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
    <command id="org.karez.ui.map.tool" name="%tool">
      <commandParameter id="tool" name="tool" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.karez.ui.map.isOpen">
      <with variable="activeEditorId"><equals value="org.karez.ui.map.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.karez.ui.map.zoomIn" class="org.karez.ui.map.ZoomInHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.zoomOut" class="org.karez.ui.map.ZoomOutHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.fit" class="org.karez.ui.map.ZoomToFitHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.zoomToSelection" class="org.karez.ui.map.ZoomToSelectionHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.decoration" class="org.karez.ui.map.DecorationHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.query" class="org.karez.ui.map.QueryHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.nodeLegend" class="org.karez.ui.map.NodeLegendHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.linkLegend" class="org.karez.ui.map.LinkLegendHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.contours" class="org.karez.ui.map.ContoursHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.arrows" class="org.karez.ui.map.FlowArrowsHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.values" class="org.karez.ui.map.ShowValuesHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.dimensions" class="org.karez.ui.map.DimensionsHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.layOut" class="org.karez.ui.map.LayOutHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.options" class="org.karez.ui.map.MapOptionsHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.load" class="org.karez.ui.map.LoadBackdropHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.align" class="org.karez.ui.map.AlignBackdropHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.corners" class="org.karez.ui.map.BackdropCornersHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.show" class="org.karez.ui.map.ShowBackdropHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.backdrop.remove" class="org.karez.ui.map.RemoveBackdropHandler">
      <activeWhen><reference definitionId="org.karez.ui.map.isOpen"/></activeWhen>
    </handler>
    <handler commandId="org.karez.ui.map.tool" class="org.karez.ui.map.ChooseToolHandler">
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
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="map" label="%menu.map"/>
    </menuContribution>
    <menuContribution locationURI="menu:map">
      <menu id="tools" label="%menu.tools">
        <dynamic id="org.karez.ui.map.tools" class="org.karez.ui.map.ToolMenu"/>
      </menu>
      <menu id="layers" label="%menu.layers">
        <dynamic id="org.karez.ui.map.layers" class="org.karez.ui.map.LayerMenu"/>
      </menu>
      <separator name="group1" visible="true"/>
      <command commandId="org.karez.ui.map.zoomIn" mnemonic="%zoomIn.mnemonic"/>
      <command commandId="org.karez.ui.map.zoomOut" mnemonic="%zoomOut.mnemonic"/>
      <command commandId="org.karez.ui.map.fit" mnemonic="%fit.mnemonic"/>
      <command commandId="org.karez.ui.map.zoomToSelection" mnemonic="%zoomToSelection.mnemonic"/>
      <separator name="group2" visible="true"/>
      <command commandId="org.karez.ui.map.decoration" label="%OVERVIEW" mnemonic="%OVERVIEW.mnemonic" style="toggle">
        <parameter name="preference" value="OVERVIEW"/>
      </command>
      <menu id="legends" label="%menu.legends">
        <command commandId="org.karez.ui.map.nodeLegend" mnemonic="%nodeLegend.mnemonic"/>
        <command commandId="org.karez.ui.map.linkLegend" mnemonic="%linkLegend.mnemonic"/>
        <separator name="shown" visible="true"/>
        <command commandId="org.karez.ui.map.decoration" label="%LEGENDS" mnemonic="%LEGENDS.mnemonic" style="toggle">
          <parameter name="preference" value="LEGENDS"/>
        </command>
        <command commandId="org.karez.ui.map.decoration" label="%NODE_LEGEND" mnemonic="%NODE_LEGEND.mnemonic" style="toggle">
          <parameter name="preference" value="NODE_LEGEND"/>
        </command>
        <command commandId="org.karez.ui.map.decoration" label="%LINK_LEGEND" mnemonic="%LINK_LEGEND.mnemonic" style="toggle">
          <parameter name="preference" value="LINK_LEGEND"/>
        </command>
        <command commandId="org.karez.ui.map.decoration" label="%TIME_LEGEND" mnemonic="%TIME_LEGEND.mnemonic" style="toggle">
          <parameter name="preference" value="TIME_LEGEND"/>
        </command>
      </menu>
      <menu id="contours" label="%menu.contours">
        <command commandId="org.karez.ui.map.contours" label="%contours.FILLED" mnemonic="%contours.FILLED.mnemonic">
          <parameter name="style" value="FILLED"/>
        </command>
        <command commandId="org.karez.ui.map.contours" label="%contours.LINES" mnemonic="%contours.LINES.mnemonic">
          <parameter name="style" value="LINES"/>
        </command>
        <command commandId="org.karez.ui.map.contours" label="%contours.NONE" mnemonic="%contours.NONE.mnemonic">
          <parameter name="style" value="NONE"/>
        </command>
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
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.karez.ui.main?after=view">
      <command commandId="org.karez.ui.map.zoomIn" icon="platform:/plugin/org.karez.ui/icons/zoom-in.svg"/>
      <command commandId="org.karez.ui.map.zoomOut" icon="platform:/plugin/org.karez.ui/icons/zoom-out.svg"/>
      <command commandId="org.karez.ui.map.fit" icon="platform:/plugin/org.karez.ui/icons/fit.svg"/>
      <command commandId="org.karez.ui.map.options" icon="platform:/plugin/org.karez.ui/icons/style.svg"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.karez.ui.main?after=query">
      <command commandId="org.karez.ui.map.query" icon="platform:/plugin/org.karez.ui/icons/query.svg"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?after=view">
      <command commandId="org.karez.ui.map.zoomToSelection">
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Node"/><instanceof value="org.karez.model.Link"/><instanceof value="org.karez.model.MapLabel"/></or>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.map.contextMenu?after=clipboard">
      <command commandId="org.karez.ui.cut">
        <visibleWhen><count value="+"/></visibleWhen>
      </command>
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
    <menuContribution locationURI="popup:org.karez.ui.map.contextMenu?after=network">
      <command commandId="org.karez.ui.reverse">
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <instanceof value="org.karez.model.Link"/>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.split">
        <visibleWhen>
          <and>
            <count value="1"/>
            <iterate><instanceof value="org.karez.model.Pipe"/></iterate>
          </and>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.merge">
        <visibleWhen checkEnabled="true"/>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.JUNCTION">
        <parameter name="kind" value="JUNCTION"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Reservoir"/><instanceof value="org.karez.model.Tank"/></or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.RESERVOIR">
        <parameter name="kind" value="RESERVOIR"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Junction"/><instanceof value="org.karez.model.Tank"/></or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.TANK">
        <parameter name="kind" value="TANK"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Junction"/><instanceof value="org.karez.model.Reservoir"/></or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.PIPE">
        <parameter name="kind" value="PIPE"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Pump"/><instanceof value="org.karez.model.Valve"/></or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.PUMP">
        <parameter name="kind" value="PUMP"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Pipe"/><instanceof value="org.karez.model.Valve"/></or>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.karez.ui.convert" label="%convert.VALVE">
        <parameter name="kind" value="VALVE"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Pipe"/><instanceof value="org.karez.model.Pump"/></or>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.map.contextMenu?endof=view">
      <command commandId="org.karez.ui.map.fit"/>
      <command commandId="org.karez.ui.map.options"/>
    </menuContribution>
  </extension>
</plugin>
