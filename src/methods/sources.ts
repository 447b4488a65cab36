/** The papers that the methods follow. */
export const SOURCES = {
  framework: 'Monson (2004), “A framework for unsupervised natural language morphology induction”',
  inflectionClasses:
    'Monson, Lavie, Carbonell and Levin (2004), “Unsupervised induction of natural language morphology inflection classes”',
  paramor:
    'Monson, Carbonell, Lavie and Levin (2007), “ParaMor: minimally supervised induction of paradigm structure and morphological analysis”',
  agglutinative:
    'Monson, Lavie, Carbonell and Levin (2008), “Evaluating an agglutinative segmentation model for ParaMor”',
  challenge: 'Monson, Carbonell, Lavie and Levin (2008), “ParaMor and Morpho Challenge 2008”',
  emma: 'Spiegler and Monson (2010), “EMMA: a novel evaluation metric for morphological analysis”',
  zeman: 'Zeman (2007), “Unsupervised acquiring of morphological paradigms from tokenized text”',
  moon: 'Moon, Erk and Baldridge (2009), “Unsupervised morphological segmentation and clustering with document boundaries”',
  morfessor: 'Creutz and Lagus (2002), “Unsupervised discovery of morphemes”',
  adaptorGrammars:
    'Johnson, Griffiths and Goldwater (2007), “Adaptor grammars: a framework for specifying compositional nonparametric Bayesian models”',
  morphagram:
    'Eskander, Callejas, Nichols, Klavans and Muresan (2020), “MorphAGram, evaluation and framework for unsupervised morphological segmentation”',
  harris: 'Harris (1955), “From phoneme to morpheme”',
  haferWeiss: 'Hafer and Weiss (1974), “Word segmentation by letter successor varieties”',
  goldsmith: 'Goldsmith (2001), “Unsupervised learning of the morphology of a natural language”',
};
