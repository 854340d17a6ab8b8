<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.karez.sdk" label="Karez SDK" version="0.1.0.qualifier" provider-name="Karez">
  <description>The engine with its sources, and the schemas of its extension points, for those who write plug-ins.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <includes id="org.karez.engine" version="0.0.0"/>
  <plugin id="org.karez.model.source" version="0.0.0"/>
  <plugin id="org.karez.simulation.source" version="0.0.0"/>
  <plugin id="org.karez.io.source" version="0.0.0"/>
  <plugin id="org.karez.map.source" version="0.0.0"/>
  <plugin id="org.karez.reports.source" version="0.0.0"/>
  <plugin id="org.karez.studies.source" version="0.0.0"/>
  <plugin id="org.karez.components.source" version="0.0.0"/>
  <plugin id="org.karez.api.source" version="0.0.0"/>
  <plugin id="org.karez.toolkit.source" version="0.0.0"/>
  <plugin id="org.karez.cli.source" version="0.0.0"/>
</feature>
