<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="formats" name="File formats" schema="schema/formats.exsd"/>
  <extension point="org.karez.io.formats">
    <format id="inp" name="%inp" extensions="inp" content="model"
        importer="org.karez.io.inp.InpImporter" exporter="org.karez.io.inp.InpExporter">
      <parameter id="encoding" label="%encoding"/>
      <parameter id="epanet-version" label="%epanet-version" choices="2.2, 2.3" for="export"/>
      <parameter id="clashes" label="%clashes" for="import"/>
    </format>
    <format id="karez" name="%karez" extensions="karez" content="model"
        importer="org.karez.io.project.KarezFormat" exporter="org.karez.io.project.KarezFormat"/>
    <format id="net" name="%net" extensions="net" content="model" importer="org.karez.io.project.NetImporter">
      <parameter id="encoding" label="%encoding"/>
    </format>
    <format id="out" name="%out" extensions="out, bin" importer="org.karez.io.binary.ResultsImporter">
      <parameter id="encoding" label="%encoding"/>
    </format>
    <format id="partial" name="%partial" exporter="org.karez.io.inp.PartialNetworkExporter">
      <parameter id="encoding" label="%encoding"/>
    </format>
    <format id="scn" name="%scn" extensions="scn" content="data"
        importer="org.karez.io.inp.InpImporter" exporter="org.karez.io.inp.ScenarioExporter">
      <parameter id="encoding" label="%encoding"/>
      <parameter id="parts" label="%parts" for="export"/>
    </format>
    <format id="map" name="%map" extensions="map" content="data"
        importer="org.karez.io.inp.MapFormat" exporter="org.karez.io.inp.MapFormat">
      <parameter id="encoding" label="%encoding"/>
    </format>
    <format id="pat" name="%pat" extensions="pat" content="data"
        importer="org.karez.io.side.PatternFormat" exporter="org.karez.io.side.PatternFormat">
      <parameter id="encoding" label="%encoding"/>
      <parameter id="id" label="%id"/>
    </format>
    <format id="crv" name="%crv" extensions="crv" content="data"
        importer="org.karez.io.side.CurveFormat" exporter="org.karez.io.side.CurveFormat">
      <parameter id="encoding" label="%encoding"/>
      <parameter id="id" label="%id"/>
    </format>
    <format id="dat" name="%dat" extensions="dat" content="data"
        importer="org.karez.io.side.CalibrationFormat" exporter="org.karez.io.side.CalibrationFormat">
      <parameter id="encoding" label="%encoding"/>
      <parameter id="variable" label="%variable" choices="demand, head, pressure, quality, flow, velocity"/>
    </format>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="inp" class="org.karez.io.resource.NetworkResourceFactory"/>
    <parser type="INP" class="org.karez.io.resource.NetworkResourceFactory"/>
    <parser type="karez" class="org.karez.io.resource.NetworkResourceFactory"/>
  </extension>
</plugin>
