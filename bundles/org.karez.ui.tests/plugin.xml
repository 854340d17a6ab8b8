<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.reports.reports">
    <report id="prices" name="Prices" kind="table" class="org.karez.ui.tests.PriceReport">
      <parameter id="price" label="Price" type="number" unit="EUR/m" default="2"/>
    </report>
  </extension>
  <!-- The layer is off and the tools are hidden, so that the manual's pictures and the benchmark are Karez's alone. -->
  <extension point="org.karez.map.layers">
    <layer id="org.karez.ui.tests.high" name="High Pressure" order="300" visible="false" class="org.karez.ui.tests.HighPressureLayer"/>
  </extension>
  <extension point="org.karez.ui.tools">
    <tool id="org.karez.ui.tests.recording" name="Recording" key="1" group="hidden" class="org.karez.ui.tests.RecordingTool"/>
    <tool id="org.karez.ui.tests.missing" name="Missing" key="2" group="hidden" class="com.example.NoSuchTool"/>
    <tool id="org.karez.ui.tests.usurper" name="Usurper" key="J" group="hidden" class="org.karez.ui.tests.RecordingTool"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.tests.events" name="Event Log" class="org.karez.ui.tests.EventLogView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.karez.ui.tests.prices" name="Prices" class="org.karez.ui.tests.PricePreferencePage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.tests.doubleSpeed" name="Double Speed" defaultHandler="org.karez.ui.tests.DoubleSpeedHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.karez.ui.contextMenu?after=additions">
      <command commandId="org.karez.ui.tests.doubleSpeed">
        <visibleWhen><iterate ifEmpty="false"><instanceof value="org.karez.model.Pump"/></iterate></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.map.contextMenu?endof=additions">
      <command commandId="org.karez.ui.tests.doubleSpeed" label="Only in map">
        <visibleWhen><iterate ifEmpty="false"><instanceof value="org.karez.model.Pump"/></iterate></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.browser.contextMenu?endof=additions">
      <command commandId="org.karez.ui.tests.doubleSpeed" label="Only in browser">
        <visibleWhen><iterate ifEmpty="false"><instanceof value="org.karez.model.Pump"/></iterate></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.tables.contextMenu?endof=additions">
      <command commandId="org.karez.ui.tests.doubleSpeed" label="Only in tables">
        <visibleWhen><iterate ifEmpty="false"><instanceof value="org.karez.model.Pump"/></iterate></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.karez.ui.problems.contextMenu?endof=additions">
      <command commandId="org.karez.ui.tests.doubleSpeed" label="Only in problems">
        <visibleWhen><iterate ifEmpty="false"><instanceof value="org.karez.model.Pump"/></iterate></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
