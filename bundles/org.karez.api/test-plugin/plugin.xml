<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.components">
    <component id="test.remote" name="Remote control" behaviour="controller" on="valve" class="org.karez.api.Laws$RemoteControl">
      <property id="at" label="At" type="node"/>
      <property id="target" label="Target" quantity="pressure" default="30"/>
    </component>
    <component id="test.decay" name="Decay" behaviour="reaction-law" class="org.karez.api.Laws$Decay">
      <property id="rate" label="Rate" unit="1/day"/>
    </component>
    <component id="test.faulty" name="Faulty" behaviour="node-device" class="org.karez.api.Laws$Faulty">
      <property id="how" label="How" type="choice">
        <choice id="throw" label="Throw"/><choice id="nan" label="NaN"/><choice id="null" label="Null"/><choice id="step" label="Step"/>
      </property>
    </component>
    <component id="test.misdeclared" name="Misdeclared" behaviour="magic" class="none"/>
  </extension>
</plugin>
