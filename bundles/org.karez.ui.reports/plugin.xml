<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.karez.ui.reports.editor" name="%report" class="org.karez.ui.reports.ReportEditor" icon="platform:/plugin/org.karez.ui/icons/report.svg"/>
    <editor id="org.karez.ui.reports.study" name="%study" class="org.karez.ui.reports.StudyEditor" icon="platform:/plugin/org.karez.ui/icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.reports.view" name="%report" class="org.karez.ui.reports.ReportView" allowMultiple="true" restorable="false" icon="platform:/plugin/org.karez.ui/icons/graph.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.out.save" name="%save" defaultHandler="org.karez.ui.reports.out.OutHandler:save"/>
    <command id="org.karez.ui.out.setup" name="%setup" defaultHandler="org.karez.ui.reports.out.OutHandler:setup"/>
    <command id="org.karez.ui.out.preview" name="%preview" defaultHandler="org.karez.ui.reports.out.OutHandler:preview"/>
    <command id="org.karez.ui.out.print" name="%print" defaultHandler="org.karez.ui.reports.out.OutHandler:print"/>
    <command id="org.karez.ui.out.copy.PNG" name="%copy.PNG" defaultHandler="org.karez.ui.reports.out.OutHandler:copy.PNG"/>
    <command id="org.karez.ui.out.copy.SVG" name="%copy.SVG" defaultHandler="org.karez.ui.reports.out.OutHandler:copy.SVG"/>
    <command id="org.karez.ui.out.copy.PDF" name="%copy.PDF" defaultHandler="org.karez.ui.reports.out.OutHandler:copy.PDF"/>
    <command id="org.karez.ui.out.copy.CSV" name="%copy.CSV" defaultHandler="org.karez.ui.reports.out.OutHandler:copy.CSV"/>
    <command id="org.karez.ui.reports.series" name="%series" defaultHandler="org.karez.ui.reports.ReportsHandler:series"/>
    <command id="org.karez.ui.reports.nodes" name="%nodes" defaultHandler="org.karez.ui.reports.ReportsHandler:nodes"/>
    <command id="org.karez.ui.reports.summary" name="%summary" defaultHandler="org.karez.ui.reports.ReportsHandler:summary"/>
    <command id="org.karez.ui.reports.measurements" name="%measurements" defaultHandler="org.karez.ui.reports.ReportsHandler:measurements"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.karez.ui.out.print" sequence="M1+P" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.preview" sequence="M1+M2+P" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.save" sequence="M1+M2+E" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.out.copy.PNG" sequence="M1+M2+C" schemeId="org.karez.ui.keys"/>
    <key commandId="org.karez.ui.reports.series" sequence="M1+T" schemeId="org.karez.ui.keys"/>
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
        <command commandId="org.karez.ui.out.copy.PNG" mnemonic="%copy.PNG.mnemonic"/>
        <command commandId="org.karez.ui.out.copy.SVG" mnemonic="%copy.SVG.mnemonic"/>
        <command commandId="org.karez.ui.out.copy.PDF" mnemonic="%copy.PDF.mnemonic"/>
        <command commandId="org.karez.ui.out.copy.CSV" mnemonic="%copy.CSV.mnemonic"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>
