<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.karez.map.layers">
    <layer id="org.karez.basemap.layers" name="%layer" order="-100" class="org.karez.basemap.BaseMapLayer"/>
  </extension>
</plugin>
