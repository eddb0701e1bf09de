package org.ztutor.generator;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of a roster that go into its {@link Register}. */
record RegisterColumns(
        Optional<Register.Platform> platform, List<String> heads, List<Integer> kept, List<Integer> ids) {
    /** Canvas refuses a file of grades that lacks these where its export has them. */
    private static final Set<String> OF_CANVAS = Set.of("section", "integrationid", "rootaccount");

    static RegisterColumns of(RosterTable table) {
        List<String> plain = table.heads().stream().map(RosterColumns::plain).toList();
        RosterColumns headed = RosterColumns.ofHeader(table.heads()).orElse(RosterColumns.NONE);
        Optional<Register.Platform> platform = platform(plain, table.columns());
        List<Integer> ids = Stream.concat(table.columns().ids().stream(), headed.ids().stream())
                .distinct()
                .toList();
        Stream<Integer> demanded = IntStream.range(0, plain.size())
                .boxed()
                .filter(column -> platform.equals(Optional.of(Register.Platform.CANVAS))
                        && OF_CANVAS.contains(plain.get(column)));
        return new RegisterColumns(
                platform,
                table.heads(),
                Stream.of(ids.stream(), table.columns().names().stream(), headed.names().stream(), demanded)
                        .flatMap(some -> some)
                        .distinct()
                        .sorted()
                        .toList(),
                ids);
    }

    /** Moodle's headers are translated, so it is also known by where its ids stand. */
    private static Optional<Register.Platform> platform(List<String> heads, RosterColumns columns) {
        if (heads.contains("orgdefinedid") || heads.contains("endoflineindicator")) {
            return Optional.of(Register.Platform.BRIGHTSPACE);
        } else if (heads.contains("sisuserid")
                || heads.contains("sisloginid")
                || Collections.indexOfSubList(heads, List.of("student", "id", "section")) == 0) {
            return Optional.of(Register.Platform.CANVAS);
        } else if (heads.containsAll(List.of("sid", "email"))) {
            return Optional.of(Register.Platform.GRADESCOPE);
        } else if (heads.containsAll(List.of("idnumber", "emailaddress"))
                || heads.contains("lastdownloadedfromthiscourse")
                || columns.ids().equals(List.of(2, 5))) {
            return Optional.of(Register.Platform.MOODLE);
        }
        return Collections.indexOfSubList(heads, List.of("lastname", "firstname", "username")) == 0
                ? Optional.of(Register.Platform.BLACKBOARD)
                : Optional.empty();
    }

    /** @param rows whole rows of the roster, by the id of the student's paper */
    Register register(Map<String, List<String>> rows) {
        Map<String, List<String>> cut = new TreeMap<>();
        rows.forEach((id, row) -> cut.put(id, keptOf(row)));
        return new Register(
                platform, keptOf(heads), ids.stream().map(kept::indexOf).toList(), cut);
    }

    private List<String> keptOf(List<String> row) {
        return kept.stream().map(column -> RosterColumns.cell(row, column)).toList();
    }
}
