<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.karez.ui.reports.editor" name="%report" class="org.karez.ui.reports.ReportEditor" icon="platform:/plugin/org.karez.ui/icons/report.svg"/>
    <editor id="org.karez.ui.reports.study" name="%study" class="org.karez.ui.reports.StudyEditor" icon="platform:/plugin/org.karez.ui/icons/report.svg"/>
  </extension>
  <extension point="org.karez.ui.tools">
    <tool id="org.karez.ui.reports.shutdown" name="%tool.shutdown" tooltip="%tool.shutdown.tip" hint="%tool.shutdown.hint" key="X"
          icon="platform:/plugin/org.karez.ui/icons/shutdown.svg" class="org.karez.ui.reports.ShutdownTool"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.reports.view" name="%report" class="org.karez.ui.reports.ReportView" allowMultiple="true" restorable="false" icon="platform:/plugin/org.karez.ui/icons/graph.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.out.save" name="%save" defaultHandler="org.karez.ui.reports.out.SaveViewHandler"/>
    <command id="org.karez.ui.out.setup" name="%setup" defaultHandler="org.karez.ui.reports.out.PageSetupHandler"/>
    <command id="org.karez.ui.out.preview" name="%preview" defaultHandler="org.karez.ui.reports.out.PrintPreviewHandler"/>
    <command id="org.karez.ui.out.print" name="%print" defaultHandler="org.karez.ui.reports.out.PrintHandler"/>
    <command id="org.karez.ui.out.copy" name="%copy" defaultHandler="org.karez.ui.reports.out.CopyViewHandler">
      <commandParameter id="format" name="format" optional="false"/>
    </command>
    <command id="org.karez.ui.reports.open" name="%report" defaultHandler="org.karez.ui.reports.OpenReportHandler">
      <commandParameter id="report" name="report" optional="false"/>
    </command>
    <command id="org.karez.ui.reports.keep" name="%keep" defaultHandler="org.karez.ui.reports.KeepViewHandler"/>
    <command id="org.karez.ui.reports.saved" name="%saved" defaultHandler="org.karez.ui.reports.SavedViewsHandler"/>
    <command id="org.karez.ui.reports.builder" name="%builder" defaultHandler="org.karez.ui.reports.ReportBuilderHandler"/>
    <command id="org.karez.ui.reports.write" name="%write" defaultHandler="org.karez.ui.reports.WriteReportHandler"/>
    <command id="org.karez.ui.reports.measurements" name="%measurements" defaultHandler="org.karez.ui.reports.MeasurementsHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.karez.ui.reports.keep" sequence="M1+K" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.print" sequence="M1+P" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.preview" sequence="M1+M2+P" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.save" sequence="M1+M2+E" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.copy" sequence="M1+M2+C" schemeId="org.karez.ui.keys">
      <parameter id="format" value="PNG"/>
    </key>
    <key commandId="org.karez.ui.reports.open" sequence="M1+T" schemeId="org.karez.ui.keys">
      <parameter id="report" value="series"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:results?after=reports">
      <menu id="graph" label="%menu.graph">
        <dynamic id="org.karez.ui.reports.GRAPH" class="org.karez.ui.reports.ReportMenu"/>
      </menu>
      <menu id="table" label="%menu.table">
        <dynamic id="org.karez.ui.reports.TABLE" class="org.karez.ui.reports.ReportMenu"/>
      </menu>
      <menu id="report" label="%menu.report">
        <dynamic id="org.karez.ui.reports.DOCUMENT" class="org.karez.ui.reports.ReportMenu"/>
      </menu>
      <command commandId="org.karez.ui.reports.measurements" mnemonic="%measurements.mnemonic"/>
      <separator name="documents" visible="true"/>
      <command commandId="org.karez.ui.reports.keep" mnemonic="%keep.mnemonic"/>
      <command commandId="org.karez.ui.reports.saved" mnemonic="%saved.mnemonic"/>
      <command commandId="org.karez.ui.reports.builder" mnemonic="%builder.mnemonic"/>
      <command commandId="org.karez.ui.reports.write" mnemonic="%write.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=results">
      <menu id="studies" label="%menu.studies">
        <dynamic id="org.karez.ui.reports.studies" class="org.karez.ui.reports.StudyMenu"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=print">
      <command commandId="org.karez.ui.out.save" mnemonic="%save.mnemonic"/>
      <command commandId="org.karez.ui.out.setup" mnemonic="%setup.mnemonic"/>
      <command commandId="org.karez.ui.out.preview" mnemonic="%preview.mnemonic"/>
      <command commandId="org.karez.ui.out.print" mnemonic="%print.mnemonic"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=copy">
      <menu id="copyView" label="%menu.copy">
        <command commandId="org.karez.ui.out.copy" label="%copy.PNG" mnemonic="%copy.PNG.mnemonic">
          <parameter name="format" value="PNG"/>
        </command>
        <command commandId="org.karez.ui.out.copy" label="%copy.SVG" mnemonic="%copy.SVG.mnemonic">
          <parameter name="format" value="SVG"/>
        </command>
        <command commandId="org.karez.ui.out.copy" label="%copy.PDF" mnemonic="%copy.PDF.mnemonic">
          <parameter name="format" value="PDF"/>
        </command>
        <command commandId="org.karez.ui.out.copy" label="%copy.CSV" mnemonic="%copy.CSV.mnemonic">
          <parameter name="format" value="CSV"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.karez.ui.main?after=results">
      <command commandId="org.karez.ui.reports.open" label="%series" tooltip="%series" icon="platform:/plugin/org.karez.ui/icons/graph.svg">
        <parameter name="report" value="series"/>
      </command>
      <command commandId="org.karez.ui.reports.open" label="%nodes" tooltip="%nodes" icon="platform:/plugin/org.karez.ui/icons/table.svg">
        <parameter name="report" value="nodes"/>
      </command>
      <command commandId="org.karez.ui.reports.open" label="%summary" tooltip="%summary" icon="platform:/plugin/org.karez.ui/icons/report.svg">
        <parameter name="report" value="summary"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?after=results">
      <command commandId="org.karez.ui.reports.open" label="%series">
        <parameter name="report" value="series"/>
        <visibleWhen>
          <iterate operator="or" ifEmpty="false">
            <or><instanceof value="org.karez.model.Node"/><instanceof value="org.karez.model.Link"/></or>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.map.contextMenu?endof=results">
      <command commandId="org.karez.ui.reports.keep"/>
      <command commandId="org.karez.ui.out.copy" label="%copy.PNG">
        <parameter name="format" value="PNG"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
