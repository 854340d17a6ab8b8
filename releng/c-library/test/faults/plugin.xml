<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.components">
    <component id="faults" name="Faults" behaviour="controller" class="faults.Faults"/>
  </extension>
</plugin>
