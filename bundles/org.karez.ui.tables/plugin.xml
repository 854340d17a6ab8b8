<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.karez.ui.tables" name="%view" class="org.karez.ui.tables.TablesView" icon="platform:/plugin/org.karez.ui/icons/table.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.tables.demands" name="%demands" defaultHandler="org.karez.ui.tables.TablesHandler:demands"/>
  </extension>
</plugin>
