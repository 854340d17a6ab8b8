package org.karez.io.project;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.io.inp.OriginalTexts;
import org.karez.model.KarezPackage;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Origin;

/** A model in EMF's binary form. That names classes and properties, so a later metamodel with more of them reads it. */
final class BinaryModel {
    private static final URI NAME = URI.createURI("model");

    private BinaryModel() {}

    /** A model can be in only one resource, so a copy is written. */
    static byte[] write(Network network) throws IOException {
        Resource resource = new BinaryResourceImpl(NAME);
        resource.getContents().add(Networks.copy(network));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        resource.save(
                bytes,
                Map.of(
                        BinaryResourceImpl.OPTION_VERSION,
                        BinaryResourceImpl.BinaryIO.Version.VERSION_1_1,
                        BinaryResourceImpl.OPTION_STYLE_PROXY_ATTRIBUTES,
                        false));
        return bytes.toByteArray();
    }

    /** With no resource set, nothing that the bytes name is fetched. */
    static Network read(InputStream stream) throws IOException {
        KarezPackage.eINSTANCE.eClass();
        try {
            Resource resource = new BinaryResourceImpl(NAME);
            new ModelInput(new BufferedInputStream(stream, 1 << 16)).loadResource(resource);
            Network network = (Network) resource.getContents().getFirst();
            resource.getContents().clear();
            requireWhole(network, network);
            for (Iterator<EObject> all = network.eAllContents(); all.hasNext(); ) {
                requireWhole(all.next(), network);
            }
            OriginalTexts.encodingOf(network);
            return network;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw damaged(e);
        }
    }

    /** Checks that an object has its required parts, and refers to nothing outside its network. */
    private static void requireWhole(EObject object, Network network) throws EOFException {
        boolean whole = !object.eIsProxy() && !(object instanceof Origin origin && origin.getText() == null);
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (!object.eIsSet(feature)) {
                whole &= !(feature.isRequired() && feature instanceof EReference part && part.isContainment());
            } else if (feature.isMany()) {
                whole &= ((List<?>) object.eGet(feature, false))
                        .stream().allMatch(value -> belongs(value, feature, network));
            } else {
                whole &= belongs(object.eGet(feature, false), feature, network);
            }
        }
        if (!whole) {
            throw new EOFException();
        }
    }

    private static boolean belongs(Object value, EStructuralFeature feature, Network network) {
        return value instanceof EObject other
                ? feature.getEType().isInstance(other) && network.equals(EcoreUtil.getRootContainer(other))
                : value != null;
    }

    static EOFException damaged(Throwable cause) {
        EOFException damage = new EOFException();
        damage.initCause(cause);
        return damage;
    }

    /**
     * Reads only what Karez writes. For a property that holds any Java object, as a transient one or one of another
     * metamodel may, EMF would deserialise whatever the bytes describe.
     */
    private static final class ModelInput extends BinaryResourceImpl.EObjectInputStream {
        ModelInput(InputStream stream) throws IOException {
            super(stream, Map.of());
        }

        @Override
        protected void loadFeatureValue(InternalEObject object, EStructuralFeatureData data) throws IOException {
            if (!object.eClass().getEPackage().equals(KarezPackage.eINSTANCE)
                    || data.eStructuralFeature.isTransient()) {
                throw new EOFException();
            }
            super.loadFeatureValue(object, data);
        }
    }
}
