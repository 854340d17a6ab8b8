<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="components" name="Components" schema="schema/components.exsd"/>
  <extension point="org.karez.extension.host">
    <host class="org.karez.model.extension.PluginProblems"/>
  </extension>
</plugin>
