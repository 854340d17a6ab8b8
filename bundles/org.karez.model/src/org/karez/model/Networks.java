package org.karez.model;

/** Makes networks. */
public final class Networks {
    private Networks() {}

    /** A network with no elements and the default options. */
    public static Network create() {
        KarezFactory factory = KarezFactory.eINSTANCE;
        Network network = factory.createNetwork();
        network.setHydraulics(factory.createHydraulicOptions());
        network.setQuality(factory.createQualityOptions());
        network.setTimes(factory.createTimeOptions());
        network.setEnergy(factory.createEnergyOptions());
        network.setReport(factory.createReportOptions());
        network.setMap(factory.createNetworkMap());
        return network;
    }
}
