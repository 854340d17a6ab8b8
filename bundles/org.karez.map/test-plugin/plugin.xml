<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.map.layers">
    <layer id="test.under" name="Under" order="100" visible="false" class="org.karez.map.LayersTest$Scripted"/>
    <layer id="test.over" name="Over" visible="false" class="org.karez.map.LayersTest$Scripted"/>
    <layer id="test.missing" name="Missing" order="100" visible="false" class="com.example.NoSuchLayer"/>
    <layer id="test.misordered" name="Misordered" order="top" class="org.karez.map.LayersTest$Scripted"/>
    <layer id="org.karez.map.network" name="Impostor" class="org.karez.map.LayersTest$Scripted"/>
  </extension>
</plugin>
