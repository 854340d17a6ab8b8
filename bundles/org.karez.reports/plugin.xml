<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="reports" name="Reports" schema="schema/reports.exsd"/>
  <extension point="org.karez.reports.reports">
    <report id="summary" name="%summary.name" description="%summary.description" kind="document"
            class="org.karez.reports.builtin.SummaryReport">
      <parameter id="least-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure"/>
      <parameter id="most-pressure" label="%most-pressure" type="pressure" limit="maximum-pressure"/>
    </report>
    <report id="status" name="%status.name" description="%status.description" kind="document"
            class="org.karez.reports.builtin.StatusReport">
      <parameter id="steps" label="%steps" type="flag"/>
    </report>
    <report id="energy" name="%energy.name" description="%energy.description" kind="document"
            class="org.karez.reports.builtin.EnergyReport">
      <parameter id="compare" label="%compare" type="choice">
        <choice id="energy" label="%energy"/>
        <choice id="utilisation" label="%utilisation"/>
        <choice id="efficiency" label="%efficiency"/>
        <choice id="specific-energy" label="%specific-energy"/>
        <choice id="mean-power" label="%mean-power"/>
        <choice id="peak-power" label="%peak-power"/>
        <choice id="cost" label="%cost"/>
      </parameter>
    </report>
    <report id="zones" name="%zones.name" description="%zones.description" kind="document"
            class="org.karez.reports.builtin.ZonesReport">
      <parameter id="min-pressure" label="%least-pressure" type="pressure" limit="minimum-pressure"/>
    </report>
    <report id="components" name="%components.name" description="%components.description" kind="document"
            class="org.karez.reports.builtin.ComponentsReport"/>
    <report id="calibration" name="%calibration.name" description="%calibration.description" kind="document"
            class="org.karez.reports.builtin.CalibrationReport">
      <parameter id="variable" label="%variable" type="choice">
        <choice id="any" label="%any"/>
        <choice id="pressure" label="%pressure"/>
        <choice id="head" label="%head"/>
        <choice id="demand" label="%demand"/>
        <choice id="quality" label="%quality"/>
        <choice id="flow" label="%flow"/>
        <choice id="velocity" label="%velocity"/>
      </parameter>
      <parameter id="locations" label="%locations" type="text"/>
    </report>
    <report id="reaction" name="%reaction.name" description="%reaction.description" kind="document"
            class="org.karez.reports.builtin.ReactionReport"/>
    <report id="full" name="%full.name" description="%full.description" kind="document"
            class="org.karez.reports.builtin.FullReport">
      <parameter id="from" label="%from" type="time"/>
      <parameter id="to" label="%to" type="time"/>
    </report>
    <report id="series" name="%series.name" description="%series.description" kind="graph"
            class="org.karez.reports.builtin.SeriesGraph">
      <parameter id="variable" label="%variable" type="variable" default="pressure"/>
      <parameter id="elements" label="%elements" type="elements" least="0"/>
      <parameter id="scenarios" label="%otherScenarios" type="scenarios"/>
    </report>
    <report id="profile" name="%profile.name" description="%profile.description" kind="graph"
            class="org.karez.reports.builtin.ProfileGraph">
      <parameter id="variable" label="%variable" type="variable" of="nodes" default="head"/>
      <parameter id="nodes" label="%nodes" type="elements" of="nodes" least="2"/>
      <parameter id="time" label="%time" type="moment"/>
    </report>
    <report id="frequency" name="%frequency.name" description="%frequency.description" kind="graph"
            class="org.karez.reports.builtin.FrequencyGraph">
      <parameter id="variable" label="%variable" type="variable" default="pressure"/>
      <parameter id="time" label="%time" type="moment"/>
      <parameter id="elements" label="%only" type="elements" least="0"/>
    </report>
    <report id="balance" name="%balance.name" description="%balance.description" kind="graph"
            class="org.karez.reports.builtin.BalanceGraph"/>
    <report id="pump" name="%pump.name" description="%pump.description" kind="graph"
            class="org.karez.reports.builtin.PumpGraph">
      <parameter id="pumps" label="%pumps" type="elements" of="pumps" least="0"/>
      <parameter id="time" label="%time" type="moment"/>
    </report>
    <report id="map" name="%map.name" description="%map.description" kind="graph"
            class="org.karez.reports.builtin.MapViewGraph">
      <parameter id="nodes" label="%map.nodes" type="variable" of="nodes" least="0" default="pressure"/>
      <parameter id="links" label="%links" type="variable" of="links" least="0"/>
      <parameter id="contours" label="%contours" type="choice">
        <choice id="filled" label="%filled"/>
        <choice id="lines" label="%lines"/>
        <choice id="none" label="%none"/>
      </parameter>
      <parameter id="time" label="%time" type="moment"/>
      <parameter id="minus" label="%map.minus" type="scenario"/>
      <parameter id="area" label="%map.area" type="text"/>
    </report>
    <report id="stacked" name="%stacked.name" description="%stacked.description" kind="graph"
            class="org.karez.reports.builtin.StackedGraph">
      <parameter id="elements" label="%elements" type="elements" of="any" least="0"/>
      <parameter id="variables" label="%variables" type="text"/>
    </report>
    <report id="nodes" name="%nodes.name" description="%nodes.description" kind="table"
            class="org.karez.reports.builtin.NodeTable">
      <parameter id="time" label="%time" type="moment"/>
      <parameter id="elements" label="%only" type="elements" of="nodes" least="0"/>
      <parameter id="variables" label="%variables" type="text"/>
    </report>
    <report id="links" name="%links.name" description="%links.description" kind="table"
            class="org.karez.reports.builtin.LinkTable">
      <parameter id="time" label="%time" type="moment"/>
      <parameter id="elements" label="%only" type="elements" of="links" least="0"/>
      <parameter id="variables" label="%variables" type="text"/>
    </report>
    <report id="node-history" name="%node-history.name" description="%node-history.description" kind="table"
            class="org.karez.reports.builtin.NodeHistory">
      <parameter id="nodes" label="%node-history.nodes" type="elements" of="nodes"/>
      <parameter id="variables" label="%variables" type="text"/>
    </report>
    <report id="link-history" name="%link-history.name" description="%link-history.description" kind="table"
            class="org.karez.reports.builtin.LinkHistory">
      <parameter id="links" label="%links" type="elements" of="links"/>
      <parameter id="variables" label="%variables" type="text"/>
    </report>
    <report id="results" name="%results.name" description="%results.description" kind="table" data="true"
            class="org.karez.reports.builtin.ResultsTable">
      <parameter id="variables" label="%variables" type="text"/>
      <parameter id="elements" label="%only" type="elements" of="any" least="0"/>
      <parameter id="from" label="%from" type="time"/>
      <parameter id="to" label="%to" type="time"/>
    </report>
    <report id="variables" name="%variables.name" description="%variables.description" kind="table"
            class="org.karez.reports.builtin.VariableList"/>
  </extension>
</plugin>
