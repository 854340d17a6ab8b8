<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.karez.ui.customers.importCustomers" name="%importCustomers" defaultHandler="org.karez.ui.customers.ImportCustomersHandler"/>
    <command id="org.karez.ui.customers.allocateCustomers" name="%allocateCustomers" defaultHandler="org.karez.ui.customers.AllocateCustomersHandler"/>
    <command id="org.karez.ui.customers.allocateByPolygons" name="%allocateByPolygons" defaultHandler="org.karez.ui.customers.AllocateByPolygonsHandler"/>
    <command id="org.karez.ui.customers.allocateByLength" name="%allocateByLength" defaultHandler="org.karez.ui.customers.AllocateByLengthHandler"/>
    <command id="org.karez.ui.customers.scaleZone" name="%scaleZone" defaultHandler="org.karez.ui.customers.ScaleZoneHandler"/>
    <command id="org.karez.ui.customers.removeCustomers" name="%removeCustomers" defaultHandler="org.karez.ui.customers.RemoveCustomersHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:project?after=org.karez.ui.zones">
      <menu id="org.karez.ui.customers.menu" label="%menu" mnemonic="%menu.mnemonic">
        <command commandId="org.karez.ui.customers.importCustomers" mnemonic="%importCustomers.mnemonic"/>
        <command commandId="org.karez.ui.customers.allocateCustomers" mnemonic="%allocateCustomers.mnemonic"/>
        <command commandId="org.karez.ui.customers.removeCustomers" mnemonic="%removeCustomers.mnemonic"/>
        <separator name="totals" visible="true"/>
        <command commandId="org.karez.ui.customers.allocateByPolygons" mnemonic="%allocateByPolygons.mnemonic"/>
        <command commandId="org.karez.ui.customers.allocateByLength" mnemonic="%allocateByLength.mnemonic"/>
        <command commandId="org.karez.ui.customers.scaleZone" mnemonic="%scaleZone.mnemonic"/>
      </menu>
    </menuContribution>
  </extension>
  <extension point="org.karez.ui.tools">
    <tool id="org.karez.ui.customers.connection" name="%tool" tooltip="%tool.tip"
          icon="platform:/plugin/org.karez.ui/icons/customer.svg" class="org.karez.ui.customers.ConnectionTool"/>
  </extension>
</plugin>
