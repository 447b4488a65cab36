/** Small files that use as much of their format as they can. */

export const USFM = String.raw`\id MRK Some translation
\h Marko
\toc1 Injili
\mt1 Marko
\ip An introduction
that runs on.
\c 1
\s1 A heading \f + \ft with a note\f*
\r (Mat 3:1)
\p
\v 1 Wa\add toto\add* wana\f + \fr 1:1 \ft Or \fq other\fq* words
on two lines\f*soma~vitabu. \v 2-3 \va 4\va* \zaln-s |x-content="λόγος"\*\w Mti|x-occurrence="1"\w*\zaln-e\*
\q1 \nd Bwana\nd*, \x - \xo 1:2 \xt Isa 40\x*\qs Sela\qs*
\s2 Another heading
\tr \tc1 moja\tc2 mbili \fig A caption|src="a.png" size="col"\fig*
\esb
\p A sidebar
\esbe
\c 2
\d Wimbo
\v 1 Tena \f + \ft never closed
\v 2 \rb 漢|kan\rb* basi // leo.
`;

export const CHAT = `@UTF8
@Begin
@Languages:\teng, spa
@Participants:\tCHI Child,
\tMOT Mother
*CHI:\t&-um <I want> [/] I wanna [: want to] eat ice+cream (be)cause
\txxx it's ba:nana@c (.) 0is &=laughs +... \u0015100_2500\u0015
%mor:\tpro|I v|want
\tn|banana
%eng:\tA translation.
*MOT:\t+< no [!] , Mister_Bear [% a comment] ↑said hola@s:spa ? [+ bch]
*CHI:\t0 [=! cries] .
@End
`;

const intervals = (...texts) => texts.map((text, at) => `${at}\n${at + 1}\n"${text}"\n`).join('');
const tier = (name, ...texts) => `"IntervalTier"\n"${name}"\n0\n9\n${texts.length}\n${intervals(...texts)}`;

export const shortTextGrid = (...tiers) =>
  `File type = "ooTextFile"\nObject class = "TextGrid"\n\n0\n9\n<exists>\n${tiers.length + 1} ! tiers, "all" of them\n${tiers
    .map((each) => tier(...each))
    .join('')}"TextTier"\n"bell"\n0\n9\n1\n0.5\n"ding"\n`;

export const WEBVTT = `WEBVTT - a title

STYLE
::cue { color: red }

intro
00:01.000 --> 00:02.500 line:0
<v.loud Ana>Wa<b>toto</b> &amp; <c.x>miti</c>
<v Ben><ruby>漢<rt>kan</rt></ruby> [music]

NOTE a comment
on two lines

1:00:00.000 --> 1:00:01.000
NOTE this is said
`;

export const HTML = `<!DOCTYPE html><html lang="sw"><head><title>Hadithi</title><style>p { color: red }</style></head>
<body><nav><a href="/">Home</a></nav><h1>Wa<b>to</b>to</h1><!-- a comment --><p>wana&shy;soma<sup>1</sup>
vitabu&nbsp;caf&eacute;<br>pia<script>if (a < b) hidden()</script><p hidden>unseen<ul><li>moja<li>mbili</ul>
<pre>tatu
nne</pre></body></html>`;

export const TEI = `<?xml version="1.0"?><!DOCTYPE teiCorpus [<!ENTITY eng "&#x14b;">]>
<teiCorpus xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><title>All</title></teiHeader>
<TEI><teiHeader><fileDesc><titleStmt><title>First</title></titleStmt></fileDesc></teiHeader><text><body>
<p n="1"><hi>W</hi>atoto<note>a note</note> wana
  <lb break="no"/>soma <choice><sic>vitbu</sic>
  <corr>vitabu</corr></choice> vi-<pb/><fw>Page</fw><lb/>zuri<lb/>&eng;ombe <del>la</del><app><lem>pia</lem><rdg>tena</rdg></app></p>
<sp who="#a"><speaker>Ana.</speaker><stage>enters</stage><l>mti</l><l>miti</l></sp></body></text></TEI>
<TEI><teiHeader><fileDesc><titleStmt><title>Second</title></titleStmt></fileDesc></teiHeader><text><body>
<u who="#b"><w lemma="ja">ja'</w><w lemma="ja"><m>ja</m><m>n</m></w><pc>.</pc><vocal><desc>laughs</desc></vocal></u></body></text></TEI></teiCorpus>`;

const form = (text, language = 'ln') => `<form lang="${language}"><text>${text}</text></form>`;
const entry = (forms, rest = '', attributes = '') =>
  `<entry ${attributes}><lexical-unit>${forms}</lexical-unit>${rest}</entry>\n`;

export const LIFT = `<?xml version="1.0"?><lift version="0.13"><header><fields><field>${form('A field', 'en')}</field></fields></header>
${entry(form('mw<span class="x">a</span>na') + form('mwána', 'ln-fonipa'), `<sense><example>${form('mwana azali')}</example></sense>`)}
${entry(form('ba'), '<trait name="morph-type" value="prefix"/>')}
${entry(form('gone'), '', 'dateDeleted="2020-01-01"')}
${entry('', `<citation>${form('kolia')}</citation>`)}</lift>`;

export const VERTICAL = `<!-- #vrt positional-attributes: word pos lemma -->
<text title="First">\n<s id="1">\nJa'\tN\tja'\nwalks\tV\twalk\n<g/>\n-ish\tX\t-ish\n&lt;\tZ\t&lt;\n</s>\n</text>
<text title="Second">\n<u who="A">\nwalked\tV\twalk\n<g/>\n.\tZ\t.\n</u>\n</text>`;
