<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.karez.languages" label="Karez Languages" version="0.1.0.qualifier" provider-name="Karez">
  <description>Simplified Chinese and Persian.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.karez.nl.fa" version="0.0.0"/>
  <plugin id="org.karez.nl.jface" version="0.0.0"/>
  <plugin id="org.karez.nl.renderers" version="0.0.0"/>
  <plugin id="org.karez.nl.swt" version="0.0.0"/>
  <plugin id="org.karez.nl.workbench" version="0.0.0"/>
  <plugin id="org.karez.nl.zh" version="0.0.0"/>
  <plugin id="org.karez.ui.basemap.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.customers.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.builder.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.charts.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.map.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.reports.nl" version="0.0.0"/>
  <plugin id="org.karez.ui.tables.nl" version="0.0.0"/>
</feature>
