package pantograph.ui.source;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.AbstractTokenMaker;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMap;

/** Splits a line of Mermaid or DOT into what is coloured differently. */
final class SourceTokens extends AbstractTokenMaker {
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)(%%.*+|//.*+)|(\"[^\"]*+\"?|(?<=[\\w)\\]])\\[[^\\]]*+]|(?<=[->])\\|[^|]*+\\||(?<=: )[^%]++)"
                    + "|([<*o|}x]{0,2}(?:--++|-\\.++-?|==++|\\.\\.|~~~|-(?=>|\\)))(?:[>)]{1,2}|[|o][|{o>]|[*ox](?!\\w))?)|([\\p{L}\\p{N}_]++(?:-v2)?)|(\\s++)|.");
    private static final Pattern KEYWORD = Pattern.compile(
            "flowchart|(?:di|sub)?graph|(?:sequence|class|state|er)Diagram(?:-v2)?|mindmap|end|direction|T[BD]|BT|LR|RL|class(?:Def)?|style|linkStyle|click|namespace|state|as"
                    + "|participant|actor|create|destroy|box|loop|rect|opt|alt|else|par|and|critical|option|break|[Nn]ote|over|left|right|of|(?:de)?activate|autonumber|title|[PFU]K");
    private static final int[] TYPES = {
        Token.COMMENT_EOL, Token.LITERAL_STRING_DOUBLE_QUOTE, Token.OPERATOR, Token.IDENTIFIER, Token.WHITESPACE
    };

    @Override
    public TokenMap getWordsToHighlight() {
        return new TokenMap();
    }

    @Override
    public Token getTokenList(Segment line, int initialType, int offset) {
        resetTokenList();
        Matcher found = TOKEN.matcher(line.toString());
        while (found.find()) {
            int type = IntStream.range(0, TYPES.length)
                    .filter(group -> found.group(group + 1) != null)
                    .map(group -> TYPES[group])
                    .findFirst()
                    .orElse(Token.SEPARATOR);
            addToken(
                    line,
                    line.offset + found.start(),
                    line.offset + found.end() - 1,
                    type == Token.IDENTIFIER && KEYWORD.matcher(found.group()).matches() ? Token.RESERVED_WORD : type,
                    offset + found.start());
        }
        addNullToken();
        return firstToken;
    }
}
