<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="studies" name="Studies" schema="schema/studies.exsd"/>
  <extension point="org.karez.studies.studies">
    <study id="fire-flow" name="%fire-flow.name" description="%fire-flow.description"
           class="org.karez.studies.builtin.FireFlow">
      <parameter id="flow" label="%flow" type="flow" default="63" minimum="0.001" maximum="100000000"/>
      <parameter id="hydrant-pressure" label="%hydrant-pressure" type="pressure" limit="emergency-pressure" minimum="-1000" maximum="100000"/>
      <parameter id="network-pressure" label="%network-pressure" type="pressure" limit="emergency-pressure" minimum="-1000" maximum="100000"/>
      <parameter id="time" label="%time" type="time" default="0:00" maximum="87600"/>
      <parameter id="junctions" label="%junctions" type="elements" of="junctions" least="0"/>
    </study>
    <study id="criticality" name="%criticality.name" description="%criticality.description"
           class="org.karez.studies.builtin.Criticality">
      <parameter id="close" label="%close" type="choice">
        <choice id="pipes" label="%choice.pipes"/>
        <choice id="segments" label="%choice.segments"/>
      </parameter>
      <parameter id="required-pressure" label="%required-pressure" type="pressure" limit="emergency-pressure" minimum="0.1" maximum="100000"/>
      <parameter id="time" label="%criticality.time" type="time" default="0:00" maximum="87600"/>
      <parameter id="lasting" label="%lasting" type="time" default="0:00" maximum="87600"/>
      <parameter id="links" label="%links" type="elements" of="links" least="0"/>
      <parameter id="valves" label="%valves" type="choice">
        <choice id="model" label="%choice.model"/>
        <choice id="pipe-ends" label="%choice.pipe-ends"/>
      </parameter>
    </study>
    <study id="chlorine-dose" name="%chlorine-dose.name" description="%chlorine-dose.description"
           class="org.karez.studies.builtin.ChlorineDose">
      <parameter id="residual" label="%residual" type="number" default="0.2" minimum="0" maximum="1000000"/>
      <parameter id="most" label="%most" type="number" default="4" minimum="0.01" maximum="1000000"/>
      <parameter id="start-up" label="%start-up" type="time" default="120:00" maximum="87600"/>
      <parameter id="lasting" label="%lasting" type="time" default="24:00" maximum="87600"/>
      <parameter id="sources" label="%sources" type="elements" of="nodes" least="0"/>
      <parameter id="junctions" label="%junctions" type="elements" of="junctions" least="0"/>
    </study>
    <study id="uncertainty" name="%uncertainty.name" description="%uncertainty.description"
           class="org.karez.studies.builtin.Uncertainty">
      <parameter id="samples" label="%samples" type="number" default="500" minimum="1" maximum="10000000"/>
      <parameter id="demand" label="%demand" type="number" default="20" unit="%percent" minimum="0" maximum="300"/>
      <parameter id="roughness" label="%roughness" type="number" default="10" unit="%percent" minimum="0" maximum="300"/>
      <parameter id="least-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure" minimum="-1000" maximum="100000"/>
      <parameter id="lasting" label="%lasting" type="time" maximum="87600"/>
      <parameter id="seed" label="%seed" type="number" default="1" minimum="0" maximum="1000000000000000"/>
      <parameter id="junctions" label="%junctions" type="elements" of="junctions" least="0"/>
    </study>
    <study id="calibrate" name="%calibrate.name" description="%calibrate.description"
           class="org.karez.studies.builtin.RoughnessCalibration">
      <parameter id="group" label="%group" type="choice">
        <choice id="roughness" label="%choice.roughness"/>
        <choice id="diameter" label="%choice.diameter"/>
        <choice id="tag" label="%choice.tag"/>
        <choice id="all" label="%choice.all"/>
      </parameter>
      <parameter id="most-factor" label="%most-factor" type="number" default="3" minimum="1.01" maximum="1000"/>
      <parameter id="group-by" label="%group-by" type="text"/>
    </study>
    <study id="anpf" name="%anpf.name" description="%anpf.description"
           class="org.karez.studies.builtin.BoosterSiting">
      <parameter id="multiple" label="%multiple" type="number" default="2" minimum="1" maximum="1000"/>
      <parameter id="flow" label="%anpf.flow" type="flow" default="0" minimum="0" maximum="100000000"/>
      <parameter id="rule" label="%rule" type="choice">
        <choice id="on-off" label="%choice.on-off"/>
        <choice id="throttle" label="%choice.throttle"/>
        <choice id="none" label="%choice.none"/>
      </parameter>
      <parameter id="least-pressure" label="%anpf.least-pressure" type="pressure" default="0" minimum="-1000" maximum="100000"/>
      <parameter id="change" label="%change" type="number" default="20" unit="%percent" minimum="0" maximum="1000000"/>
      <parameter id="lasting" label="%lasting" type="time" default="24:00" maximum="87600"/>
      <parameter id="junctions" label="%junctions" type="elements" of="junctions" least="0"/>
    </study>
    <study id="scenarios" name="%scenarios.name" description="%scenarios.description"
           class="org.karez.studies.builtin.AllScenarios">
      <parameter id="least-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure" minimum="-1000" maximum="100000"/>
      <parameter id="max-pressure" label="%max-pressure" type="pressure" limit="maximum-pressure" minimum="-1000" maximum="100000"/>
    </study>
    <study id="compare" name="%compare.name" description="%compare.description"
           class="org.karez.studies.builtin.ScenarioComparison">
      <parameter id="first" label="%first" type="scenario"/>
      <parameter id="second" label="%second" type="scenario"/>
      <parameter id="variable" label="%variable" type="variable" default="pressure"/>
      <parameter id="time" label="%time" type="moment" default="minimum"/>
      <parameter id="elements" label="%elements" type="text"/>
      <parameter id="least-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure" minimum="-1000" maximum="100000"/>
      <parameter id="max-pressure" label="%max-pressure" type="pressure" limit="maximum-pressure" minimum="-1000" maximum="100000"/>
    </study>
    <study id="shutdown" name="%shutdown.name" description="%shutdown.description"
           class="org.karez.studies.builtin.Shutdown">
      <parameter id="links" label="%shutdown.links" type="elements" of="links" least="1"/>
      <parameter id="position" label="%shutdown.position" type="number" unit="%percent" maximum="100"/>
      <parameter id="time" label="%criticality.time" type="time" default="8:00" maximum="87600"/>
      <parameter id="duration" label="%lasting" type="time" default="4:00" maximum="87600"/>
      <parameter id="min-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure" minimum="0.1" maximum="100000"/>
      <parameter id="valves" label="%valves" type="choice">
        <choice id="model" label="%choice.model"/>
        <choice id="pipe-ends" label="%choice.pipe-ends"/>
      </parameter>
      <parameter id="stuck" label="%shutdown.stuck" type="text"/>
    </study>
  </extension>
</plugin>
