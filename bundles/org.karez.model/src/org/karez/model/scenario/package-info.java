/** Scenarios: named variants of a model, each kept as its differences from its parent. */
package org.karez.model.scenario;
