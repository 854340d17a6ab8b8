<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.reports.reports">
    <report id="prices" name="Prices" kind="table" class="org.karez.ui.tests.PriceReport">
      <parameter id="price" label="Price" type="number" unit="EUR/m" default="2"/>
    </report>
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
