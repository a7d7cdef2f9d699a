package dev.lightloom.render.template.jinja;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes templates that are mostly well typed, with every kind of tag, dash and blank between them. */
final class RandomTemplates {
    /** The forms of each kind of piece. A capital letter after a dollar sign stands for another piece. */
    private static final Map<Character, List<String>> FORMS = Map.of(
            'N',
            forms("""
                    0 ¦ 3 ¦ -7 ¦ 2.5 ¦ 0.1 ¦ 1e7 ¦ mtu ¦ thz ¦ x ¦ ns.n ¦ vlans.blue ¦ ports[1].speed ¦ $N + $N ¦ $N - $N ¦ $N * $N
                    ($N) / 8 ¦ $N // 3 ¦ $N % -4 ¦ ($N) ** 2 ¦ -($N) ¦ ($N) | int ¦ ($N) | round(1) ¦ $N | abs ¦ ($T) | length
                    ($L) | sum ¦ ($L) | max | default(0) ¦ ($N if $B else $N) ¦ ($T) | float ¦ ($N or $N) ¦ ($T).find('e')
                    """),
            'T',
            forms("""
                    '' ¦ 'a b' ¦ "it's" ¦ ' É-1 ' ¦ '%}' ¦ '1\\n2' ¦ '12' ¦ name ¦ y ¦ tags[1] ¦ acl[10] ¦ ports[0].peer.site
                    $T ~ ($N) ¦ $T ~ ($B) ¦ $T + $T ¦ ($T) * 2 ¦ ($T)[1:] ¦ ($T)[::-1] ¦ $T | upper ¦ ($T) | title ¦ ($T) | trim
                    ($T).replace('e', $T) ¦ ($L) | join($T) ¦ ($L) | string ¦ '%5s|%06.2f' % ($T, $N) ¦ '{:>6}'.format($N)
                    ($T) | indent(2) ¦ ($T if $B else $T) ¦ absent | default($T) ¦ ($T) | to_json ¦ ($T).split(' ') | last
                    """),
            'L',
            forms("""
                    [] ¦ numbers ¦ [1, 2.5] ¦ range(3) | list ¦ vlans.values() | list ¦ ports | map(attribute='speed') ¦ [$N, $N]
                    $L + $L ¦ ($L)[1:] ¦ ($L) | sort(reverse=$B) ¦ ($L) | unique ¦ $L | reverse ¦ $L | select('lt', $N) ¦ $L | map('int')
                    """),
            'B',
            forms("""
                    on ¦ off ¦ true ¦ absent is defined ¦ z is defined ¦ x is odd ¦ $N < $N ¦ $N == $N ¦ $T >= $T ¦ $N <= $N < $N
                    not $B ¦ $B and $B ¦ $B or $B ¦ $N in $L ¦ $T not in $T ¦ not $T ¦ ($N) is divisibleby 2 ¦ ($N) is not integer
                    """),
            'S',
            forms("""
                    word ¦ { a } % # ¦ $W ¦ ‹$N› ¦ ‹$T› ¦ ‹$L› ¦ ‹$B› ¦ ‹$T if $B› ¦ ‹x›,‹y› ¦ ‹z | default('no')› ¦ {#$M why $M#}
                    «set x = $N» ¦ «set y = $T» ¦ «set z = $N» ¦ «set ns.n = $N» ¦ $S$W$S ¦ $S$W$S$W$S ¦ «include 'line.j2'»
                    «if $B»$S«endif» ¦ «if $B»$S«elif $N»$S«else»$S«endif» ¦ «for x in $L»$S‹loop.index›«else»$S«endfor»
                    «for x in $L if $B»$S‹loop.last›«endfor» ¦ «for y, x in vlans | dictsort»$S«if $B»«break»«endif»$S«endfor»
                    «with x = $N»$S«endwith» ¦ «set y»$S«endset» ¦ «filter upper»$S«endfilter» ¦ {%$M raw %}$W{{ x }}$W{%$M endraw $M%}
                    «with»«macro m(x, y=$T)»$S«endmacro»$W‹m($N)›«endwith» ¦ «call(x) twice()»$S«endcall»
                    """),
            'W',
            List.of("", "", " ", "\t", "\n", "\n  ", " \n", "\n\n "),
            'M',
            List.of("", "", "", "", "-", "+"),
            'D',
            List.of("", "", "", "-"));

    private static final String PRELUDE = "{% set x = 1 %}{% set y = 'y' %}{% set ns = namespace(n=0) %}"
            + "{% macro twice() %}{{ caller(1) }}{{ caller(2) }}{% endmacro %}";
    private static final Pattern PIECE = Pattern.compile("\\$([A-Z])");
    private static final int DEPTH = 4;

    private final Random random;

    RandomTemplates(long seed) {
        random = new Random(seed);
    }

    String next() {
        return PRELUDE + expand("$S$W$S$W$S", DEPTH);
    }

    private String expand(String form, int depth) {
        return PIECE.matcher(form).replaceAll(piece -> {
            List<String> choices = FORMS.get(piece.group(1).charAt(0)).stream()
                    .filter(choice -> depth > 0 || !choice.matches("(?s).*\\$[NTLBS].*"))
                    .toList();
            return Matcher.quoteReplacement(expand(choices.get(random.nextInt(choices.size())), depth - 1));
        });
    }

    /** Double angles are a block's tag, and single ones print. */
    private static List<String> forms(String table) {
        return List.of(table.replace("«", "$W{%$M ")
                .replace("»", " $M%}$W")
                .replace("‹", "{{$M ")
                .replace("›", " $D}}")
                .split(" ¦ |\n"));
    }
}
