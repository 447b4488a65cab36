const FORMATS = [
  {
    what: 'Segmentations',
    from: 'Morpho Challenge, Morfessor annotations, SIGMORPHON 2022',
    example: 'unkindly\tun kind ly',
  },
  { what: 'Morpheme labels', from: 'Morpho Challenge', example: 'wives\twife_N +PL' },
  {
    what: 'Word clusters',
    from: 'SIGMORPHON 2021: a blank line between clusters',
    example: 'walk\nwalked\n\nwife\nwives',
  },
  {
    what: 'Inflection classes',
    from: 'A name, then suffixes; Ø is the null suffix',
    example: 'verb\tØ.ed.ing.s',
  },
];

export function NoKey() {
  return (
    <section className="stack no-key">
      <h3>Load an answer key to score this run</h3>
      <p className="muted">
        A key is a text file that says how some of the words should be analysed. A few hundred words are
        enough. A CoNLL-U file with lemmas, or an interlinear text with morphemes, serves too.
      </p>
      <table className="table">
        <thead>
          <tr>
            <th scope="col">Kind of key</th>
            <th scope="col">Example (the wide gap is a tab)</th>
          </tr>
        </thead>
        <tbody>
          {FORMATS.map(({ what, from, example }) => (
            <tr key={what}>
              <th scope="row">
                {what}
                <p className="small muted">{from}</p>
              </th>
              <td>
                <pre>{example}</pre>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}
