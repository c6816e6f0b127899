// Plans with the most rounds in which no two share a side twice, where no simple formula gives them.
// A round is one word: its n-th letter is the side of the n-th person.
//
// Those for 28, 32 and 40 people are from github.com/fpvandoorn/Dagstuhl-tables (Unlicense). The
// other two were found by computer search: 24 under a group of order 7, 18 under a cyclic group.

/** By the size of a side, then by the number of people. */
export const KNOWN_PLANS: Readonly<
  Record<number, Readonly<Record<number, readonly string[] | undefined>> | undefined>
> = {
  3: {
    18: [
      'bfacbaeedecfabcdfd',
      'cbfaebaefdecdabcfd',
      'acbfeebacfdecdabfd',
      'facbaeebecfdbcdafd',
      'cddbbecffadfceaaeb',
      'bcddfbecffadaceaeb',
      'dbcdcfbedffaaaceeb',
      'ddbcecfbadffeaaceb',
    ],
  },
  4: {
    24: [
      'edbceaefecafbfdfabdcdcba',
      'eedbceaffecafbddfabdccba',
      'aeedbcebffecafcddfabdcba',
      'eaeedbcfbffecadcddfabcba',
      'ceaeedbafbffecbdcddfacba',
      'bceaeedcafbffeabdcddfcba',
      'dbceaeeecafbfffabdcddcba',
    ],
    28: [
      'aaaabbbbccccddddeeeeffffgggg',
      'abfgabdedefgefbcbcdgacegacdf',
      'abfgbaedfgdebcefdgbcgecafdca',
      'abfgcdfgabcdfecbadefegacgedb',
      'abfgceabgfecdagcdafebdcfegbd',
      'abfgdcgfcdabcbfeefadcagebdeg',
      'abfgecbaecgfgcdafedafcdbdbge',
      'abfgfgceecbaaedgcbgddfbecafd',
      'abcddcefbaefgdaedgfbebcggcaf',
    ],
    32: [
      'aaaabbbbccccddddeeeeffffgggghhhh',
      'abfcacfbahcgeghdefbdedbfegdhahgc',
      'abfcgdcehfedecdfdeghfahbcgbabhag',
      'abfcgdehfcbaghedfcabhedgabcfhgde',
      'abfcbghccgaegadbhegdefaddfhbfhce',
      'abfcgbehdaegfdchhdcfedgabhgecbfa',
      'abfccabfhbefhdgecgdaacgdeghdefbh',
      'abfcfghegefhcbfabadhdecgegdchadb',
      'abfcgfahbdecafbcdgehbedcgafhdegh',
      'abfcgdeaeghbbgaehdegcbfhfcaddchf',
    ],
    40: [
      'aaaabbbbccccddddeeeeffffgggghhhhiiiijjjj',
      'jiebcgabibdfjchefadecegibhjfghidacfhadgj',
      'acfbiheaagjedfiecbhddajhchgibgfejbgdicfj',
      'ibcaahfejhdacefddbihjbgdigfhcbgeagjecfij',
      'cgdejgcfahcbfaghjafidbfeabidicjdihgebehj',
      'bhjfabdcigfbebjidegfcaiejcheaighchfdgadj',
      'ghdcicjdcbeaabgfcfjgfehdaidejafibgihhbej',
      'hgcdcidjbcaebafgfcgjefdhiaedajifgbhihbej',
      'hbfjbacdgibfbeijedfgaceicjehiahghcdfgadj',
      'gcedgjfchabcafhgajifbdefbadicidjhiegbehj',
      'biachaefhjadecdfbdhibjdggihfbceggaejcfij',
      'cabfhiaegaejfdeibcdhadhjhciggbefbjdgicfj',
      'ijbegcbabifdcjehafedecighbfjhgdicahfadgj',
    ],
  },
};
