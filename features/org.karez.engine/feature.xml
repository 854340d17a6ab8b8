<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.karez.engine" label="Karez Engine" version="0.1.0.qualifier" provider-name="Karez">
  <description>The model, the solver, the file formats and the command line. It needs no display.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.karez.solver" version="0.0.0"/>
  <plugin id="org.karez.extension" version="0.0.0"/>
  <plugin id="org.karez.model" version="0.0.0"/>
  <plugin id="org.karez.simulation" version="0.0.0"/>
  <plugin id="org.karez.io" version="0.0.0"/>
  <plugin id="org.karez.gis" version="0.0.0"/>
  <plugin id="org.karez.map" version="0.0.0"/>
  <plugin id="org.karez.reports" version="0.0.0"/>
  <plugin id="org.karez.components" version="0.0.0"/>
  <plugin id="org.karez.studies" version="0.0.0"/>
  <plugin id="org.karez.basemap" version="0.0.0"/>
  <plugin id="org.karez.customers" version="0.0.0"/>
  <plugin id="org.karez.builder" version="0.0.0"/>
  <plugin id="org.karez.api" version="0.0.0"/>
  <plugin id="org.karez.toolkit" version="0.0.0"/>
  <plugin id="org.karez.cli" version="0.0.0"/>
</feature>
