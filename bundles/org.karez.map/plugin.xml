<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="layers" name="Map Layers" schema="schema/layers.exsd"/>
  <extension point="org.karez.map.layers">
    <layer id="org.karez.map.backdrop" name="%backdrop" order="0" class="org.karez.map.BackdropLayer"/>
    <layer id="org.karez.map.contours" name="%contours" order="200" class="org.karez.map.ContourLayer"/>
    <layer id="org.karez.map.zones" name="%zones" order="300" class="org.karez.map.ZoneLayer"/>
    <layer id="org.karez.map.customers" name="%customers" order="450" class="org.karez.map.CustomerLayer"/>
    <layer id="org.karez.map.network" name="%network" order="500" class="org.karez.map.NetworkLayer"/>
    <layer id="org.karez.map.valves" name="%valves" order="550" class="org.karez.map.ValveLayer"/>
    <layer id="org.karez.map.labels" name="%labels" order="700" class="org.karez.map.LabelLayer"/>
    <layer id="org.karez.map.notation" name="%notation" order="800" class="org.karez.map.NotationLayer"/>
  </extension>
  <extension point="org.karez.model.checks">
    <check id="near-miss" class="org.karez.map.check.NearMissCheck"/>
  </extension>
</plugin>
