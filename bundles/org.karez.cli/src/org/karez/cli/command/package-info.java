/** What a plug-in implements to add a subcommand to {@code karez}, at the point {@code org.karez.cli.commands}. */
package org.karez.cli.command;
