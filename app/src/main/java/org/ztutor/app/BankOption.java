package org.ztutor.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.bank.Bank;
import picocli.CommandLine.Option;

/** The option that adds a lecturer's own templates. */
final class BankOption {
    @Option(
            names = "--bank",
            paramLabel = "DIR",
            description = "A folder or file of your own templates, to join the shipped ones.")
    List<Path> folders = new ArrayList<>();

    Bank bank(Terminal terminal) {
        return folders.stream().map(folder -> Bank.read(folder, terminal::warn)).reduce(Bank.shipped(), Bank::plus);
    }
}
