<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.components">
    <component id="org.karez.float-valve" name="%float" symbol="symbols/float-valve.svg" behaviour="link-law"
               class="org.karez.components.FloatValve">
      <property id="tank" label="%float.tank" type="tank"/>
      <property id="closing-level" label="%float.closing" quantity="length" minimum="0" optional="true"/>
      <property id="band" label="%float.band" quantity="length" default="0.5" minimum="0.01"/>
      <property id="loss" label="%float.loss" default="5" minimum="0.01"/>
      <result id="opening" label="%float.opening" unit="%percent"/>
    </component>
    <component id="org.karez.anpf" name="%anpf" symbol="symbols/anpf.svg" behaviour="node-device"
               class="org.karez.components.Booster">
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
  </extension>
</plugin>
