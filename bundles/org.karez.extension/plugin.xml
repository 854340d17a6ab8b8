<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Only for the bundle org.karez.model: see the interface Host. -->
  <extension-point id="host" name="Host of the plug-ins"/>
</plugin>
