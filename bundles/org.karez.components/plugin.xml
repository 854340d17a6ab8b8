<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.components">
    <component id="org.karez.float-valve" name="%float" symbol="symbols/float-valve.svg" behaviour="link-law"
               epanet="%float.epanet" class="org.karez.components.FloatValve">
      <property id="tank" label="%float.tank" type="tank"/>
      <property id="closing-level" label="%float.closing" quantity="length" minimum="0" optional="true"/>
      <property id="band" label="%float.band" quantity="length" default="0.5" minimum="0.01"/>
      <property id="loss" label="%float.loss" default="5" minimum="0.01"/>
      <result id="opening" label="%float.opening" unit="%percent"/>
    </component>
    <component id="org.karez.anpf" name="%anpf" symbol="symbols/anpf.svg" behaviour="node-device"
               epanet="%anpf.epanet" class="org.karez.components.Booster">
      <property id="demand" label="%anpf.demand" quantity="flow" default="0.005" minimum="0"/>
      <property id="pattern" label="%anpf.pattern" type="pattern" optional="true"/>
      <property id="least-pressure" label="%anpf.least" quantity="pressure" default="0"/>
      <property id="rule" label="%anpf.rule" type="choice">
        <choice id="on-off" label="%anpf.onOff"/>
        <choice id="throttle" label="%anpf.throttle"/>
      </property>
      <property id="band" label="%anpf.band" quantity="pressure" default="0.5" minimum="0.01"/>
      <property id="buffer" label="%anpf.buffer" quantity="volume" default="0" minimum="0"/>
      <property id="refill" label="%anpf.refill" quantity="flow" default="0.001" minimum="0"/>
      <result id="draw" label="%anpf.draw" quantity="flow"/>
      <result id="unserved" label="%anpf.unserved" quantity="flow"/>
      <result id="unserved-volume" label="%anpf.unservedVolume" quantity="volume"/>
      <result id="stored" label="%anpf.stored" quantity="volume"/>
    </component>
    <component id="org.karez.variable-speed" name="%vsp" symbol="symbols/variable-speed.svg" behaviour="controller"
        on="pump" epanet="%vsp.epanet" class="org.karez.components.VariableSpeedPump">
      <property id="holds" label="%vsp.holds" type="choice">
        <choice id="pressure" label="%vsp.discharge"/>
        <choice id="suction" label="%vsp.suction"/>
        <choice id="flow" label="%vsp.flowChoice"/>
      </property>
      <property id="pressure" label="%vsp.pressure" quantity="pressure" default="30"/>
      <property id="node" label="%vsp.node" type="node" optional="true"/>
      <property id="flow" label="%vsp.flow" quantity="flow" optional="true"/>
      <property id="link" label="%vsp.link" type="link" optional="true"/>
      <property id="pattern" label="%vsp.pattern" type="pattern" optional="true"/>
      <property id="min-speed" label="%vsp.minimum" default="0.3" minimum="0.01" maximum="10"/>
      <property id="max-speed" label="%vsp.maximum" default="1" minimum="0.01" maximum="10"/>
      <result id="speed" label="%vsp.speed"/>
      <result id="hours-off-target" label="%vsp.offTarget" unit="%hours"/>
    </component>
  </extension>
</plugin>
