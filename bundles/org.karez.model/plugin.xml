<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="components" name="Components" schema="schema/components.exsd"/>
  <extension point="org.karez.extension.host">
    <host class="org.karez.model.extension.PluginProblems"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:karez:model:1" class="org.karez.model.KarezPackage" genModel="model/karez.genmodel"/>
  </extension>
</plugin>
