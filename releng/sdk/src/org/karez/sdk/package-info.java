/** Makes the SDK's Maven repository: each of Karez's bundles with a pom, its sources and its Javadoc. */
package org.karez.sdk;
