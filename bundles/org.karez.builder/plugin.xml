<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.model.checks">
    <check id="doubts" class="org.karez.builder.repair.DoubtCheck"/>
  </extension>
</plugin>
