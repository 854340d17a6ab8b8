<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="variables" name="Variables" schema="schema/variables.exsd"/>
  <extension point="org.karez.model.checks">
    <check id="selection-set" class="org.karez.simulation.query.SelectionSetCheck"/>
    <check id="attribute-name" class="org.karez.simulation.variables.AttributeNameCheck" when="always"/>
    <check id="derived-variable" class="org.karez.simulation.variables.DerivedVariableCheck" when="always"/>
  </extension>
</plugin>
