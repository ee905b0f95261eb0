#include "io/accents.h"

#include <algorithm>
#include <array>

#include "base/text.h"

namespace twosat::io {
namespace {

struct Mark {
  char32_t code;
  std::u32string_view pairs;  // each letter with this mark, then the same without it
};

// The canonical decompositions of the Unicode Character Database, version 14.0.0.
constexpr std::array kMarks = {
    Mark{0x0300,
         U"ÀAÈEÌIÒOÙUàaèeìiòoùuǛÜǜüǸNǹnЀЕЍИѐеѝиḔĒḕēṐŌṑōẀWẁwẦÂầâẰĂằăỀÊềê"
         U"ỒÔồôỜƠờơỪƯừưỲYỳyἂἀἃἁἊἈἋἉἒἐἓἑἚἘἛἙἢἠἣἡἪἨἫἩἲἰἳἱἺἸἻἹὂὀὃὁὊὈὋὉὒὐὓὑ"
         U"ὛὙὢὠὣὡὪὨὫὩὰαὲεὴηὶιὸοὺυὼωᾺΑῈΕῊΗῒϊῚΙῢϋῪΥῸΟῺΩ"},
    Mark{0x0301,
         U"ÁAÉEÍIÓOÚUÝYáaéeíióoúuýyĆCćcĹLĺlŃNńnŔRŕrŚSśsŹZźzǗÜǘüǴGǵgǺÅǻå"
         U"ǼÆǽæǾØǿøΆΑΈΕΉΗΊΙΌΟΎΥΏΩΐϊάαέεήηίιΰϋόούυώωϓϒЃГЌКѓгќкḈÇḉçḖĒḗēḮÏ"
         U"ḯïḰKḱkḾMḿmṌÕṍõṒŌṓōṔPṕpṸŨṹũẂWẃwẤÂấâẮĂắăẾÊếêỐÔốôỚƠớơỨƯứưἄἀἅἁἌἈ"
         U"ἍἉἔἐἕἑἜἘἝἙἤἠἥἡἬἨἭἩἴἰἵἱἼἸἽἹὄὀὅὁὌὈὍὉὔὐὕὑὝὙὤὠὥὡὬὨὭὩ"},
    Mark{0x0302,
         U"ÂAÊEÎIÔOÛUâaêeîiôoûuĈCĉcĜGĝgĤHĥhĴJĵjŜSŝsŴWŵwŶYŷyẐZẑzẬẠậạỆẸệẹ"
         U"ỘỌộọ"},
    Mark{0x0303, U"ÃAÑNÕOãañnõoĨIĩiŨUũuṼVṽvẪÂẫâẴĂẵăẼEẽeỄÊễêỖÔỗôỠƠỡơỮƯữưỸYỹy"},
    Mark{0x0304,
         U"ĀAāaĒEēeĪIīiŌOōoŪUūuǕÜǖüǞÄǟäǠȦǡȧǢÆǣæǬǪǭǫȪÖȫöȬÕȭõȰȮȱȯȲYȳyӢИӣи"
         U"ӮУӯуḠGḡgḸḶḹḷṜṚṝṛᾱαᾹΑῑιῙΙῡυῩΥ"},
    Mark{0x0306,
         U"ĂAăaĔEĕeĞGğgĬIĭiŎOŏoŬUŭuЎУЙИйиўуӁЖӂжӐАӑаӖЕӗеḜȨḝȩẶẠặạᾰαᾸΑῐιῘΙ"
         U"ῠυῨΥ"},
    Mark{0x0307,
         U"ĊCċcĖEėeĠGġgİIŻZżzȦAȧaȮOȯoḂBḃbḊDḋdḞFḟfḢHḣhṀMṁmṄNṅnṖPṗpṘRṙrṠS"
         U"ṡsṤŚṥśṦŠṧšṨṢṩṣṪTṫtẆWẇwẊXẋxẎYẏyẛſ"},
    Mark{0x0308,
         U"ÄAËEÏIÖOÜUäaëeïiöoüuÿyŸYΪΙΫΥϊιϋυϔϒЁЕЇІёеїіӒАӓаӚӘӛәӜЖӝжӞЗӟзӤИ"
         U"ӥиӦОӧоӪӨӫөӬЭӭэӰУӱуӴЧӵчӸЫӹыḦHḧhṎÕṏõṺŪṻūẄWẅwẌXẍxẗt"},
    Mark{0x0309, U"ẢAảaẨÂẩâẲĂẳăẺEẻeỂÊểêỈIỉiỎOỏoỔÔổôỞƠởơỦUủuỬƯửưỶYỷy"},
    Mark{0x030A, U"ÅAåaŮUůuẘwẙy"},
    Mark{0x030B, U"ŐOőoŰUűuӲУӳу"},
    Mark{0x030C,
         U"ČCčcĎDďdĚEěeĽLľlŇNňnŘRřrŠSšsŤTťtŽZžzǍAǎaǏIǐiǑOǒoǓUǔuǙÜǚüǦGǧg"
         U"ǨKǩkǮƷǯʒǰjȞHȟh"},
    Mark{0x030F, U"ȀAȁaȄEȅeȈIȉiȌOȍoȐRȑrȔUȕuѶѴѷѵ"},
    Mark{0x0311, U"ȂAȃaȆEȇeȊIȋiȎOȏoȒRȓrȖUȗu"},
    Mark{0x0313, U"ἀαἈΑἐεἘΕἠηἨΗἰιἸΙὀοὈΟὐυὠωὨΩῤρ"},
    Mark{0x0314, U"ἁαἉΑἑεἙΕἡηἩΗἱιἹΙὁοὉΟὑυὙΥὡωὩΩῥρῬΡ"},
    Mark{0x031B, U"ƠOơoƯUưu"},
    Mark{0x0323,
         U"ḄBḅbḌDḍdḤHḥhḲKḳkḶLḷlṂMṃmṆNṇnṚRṛrṢSṣsṬTṭtṾVṿvẈWẉwẒZẓzẠAạaẸEẹe"
         U"ỊIịiỌOọoỢƠợơỤUụuỰƯựưỴYỵy"},
    Mark{0x0324, U"ṲUṳu"},
    Mark{0x0325, U"ḀAḁa"},
    Mark{0x0326, U"ȘSșsȚTțt"},
    Mark{0x0327, U"ÇCçcĢGģgĶKķkĻLļlŅNņnŖRŗrŞSşsŢTţtȨEȩeḐDḑdḨHḩh"},
    Mark{0x0328, U"ĄAąaĘEęeĮIįiŲUųuǪOǫo"},
    Mark{0x032D, U"ḒDḓdḘEḙeḼLḽlṊNṋnṰTṱtṶUṷu"},
    Mark{0x032E, U"ḪHḫh"},
    Mark{0x0330, U"ḚEḛeḬIḭiṴUṵu"},
    Mark{0x0331, U"ḆBḇbḎDḏdḴKḵkḺLḻlṈNṉnṞRṟrṮTṯtẔZẕzẖh"},
    Mark{0x0342, U"ἆἀἇἁἎἈἏἉἦἠἧἡἮἨἯἩἶἰἷἱἾἸἿἹὖὐὗὑὟὙὦὠὧὡὮὨὯὩᾶαῆηῖιῗϊῦυῧϋῶω"},
    Mark{0x0345,
         U"ᾀἀᾁἁᾂἂᾃἃᾄἄᾅἅᾆἆᾇἇᾈἈᾉἉᾊἊᾋἋᾌἌᾍἍᾎἎᾏἏᾐἠᾑἡᾒἢᾓἣᾔἤᾕἥᾖἦᾗἧᾘἨᾙἩᾚἪᾛἫᾜἬᾝἭ"
         U"ᾞἮᾟἯᾠὠᾡὡᾢὢᾣὣᾤὤᾥὥᾦὦᾧὧᾨὨᾩὩᾪὪᾫὫᾬὬᾭὭᾮὮᾯὯᾲὰᾳαᾴάᾷᾶᾼΑῂὴῃηῄήῇῆῌΗῲὼῳω"
         U"ῴώῷῶῼΩ"},
    Mark{0x3099,
         U"がかぎきぐくげけごこざさじしずすぜせぞそだたぢちづつでてどとばはびひぶふべへぼほゔうゞゝ"
         U"ガカギキグクゲケゴコザサジシズス"
         U"ゼセゾソダタヂチヅツデテドトバハビヒブフベヘボホヴウヷワヸヰヹヱヺヲヾヽ"},
    Mark{0x309A, U"ぱはぴひぷふぺへぽほパハピヒプフペヘポホ"},
};

// Marks in different places may be typed in either order. These are Unicode's combining classes.
int placeOf(char32_t mark) {
  if (mark == 0x327 || mark == 0x328) return 202;
  if (mark == 0x31B) return 216;
  if (mark >= 0x323 && mark <= 0x333) return 220;
  return mark == 0x345 ? 240 : 230;
}

bool isMark(char32_t code) { return code >= 0x300 && code < 0x370; }

// Takes the outermost mark off the letter, and returns it; or 0.
char32_t takeMark(char32_t& letter) {
  for (const auto& [mark, pairs] : kMarks) {
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
      if (pairs[i] != letter) continue;
      letter = pairs[i + 1];
      return mark;
    }
  }
  return 0;
}

std::u32string partsOf(char32_t code) {
  // A Hangul syllable is computed from its two or three letters.
  if (const char32_t syllable = code - 0xAC00; syllable < 11172) {
    std::u32string letters = {0x1100 + syllable / 588, 0x1161 + syllable % 588 / 28};
    if (syllable % 28 != 0) letters += static_cast<char32_t>(0x11A7 + syllable % 28);
    return letters;
  }
  std::u32string marks;
  while (const char32_t mark = code < 0xC0 || code > 0x30FF ? 0 : takeMark(code))
    marks.insert(marks.begin(), mark);
  return code + marks;
}

// Of a letter without marks, in the Latin, Greek, Cyrillic or Armenian alphabet.
char32_t smallLetterOf(char32_t code) {
  const auto within = [&](char32_t first, char32_t last) { return code >= first && code <= last; };
  if (within('A', 'Z') || within(U'Α', U'Ω') || within(U'А', U'Я')) return code + 0x20;
  if (within(U'Ѐ', U'Џ')) return code + 0x50;
  if (within(U'Ա', U'Ֆ')) return code + 0x30;
  if (within(U'Ҋ', U'ҿ') || within(U'Ӑ', U'ӿ')) return code | 1;
  constexpr std::u32string_view kOthers = U"ÆÐØÞĐĦŁŊŒƏıς";
  constexpr std::u32string_view kSmall = U"æðøþđħłŋœəiσ";
  const std::size_t place = kOthers.find(code);
  return place == std::u32string_view::npos ? code : kSmall[place];
}

}  // namespace

std::string decomposed(std::string_view text) {
  if (isAscii(text)) return std::string(text);
  std::u32string codes;
  while (!text.empty()) {
    const auto [code, length] = firstCharacter(text);
    codes += partsOf(code);
    text.remove_prefix(length);
  }
  for (auto first = codes.begin(); first != codes.end();) {
    const auto last = std::find_if_not(first, codes.end(), isMark);
    std::ranges::stable_sort(first, last, {}, placeOf);
    first = std::find_if(last, codes.end(), isMark);
  }
  std::string result;
  for (const char32_t code : codes) appendUtf8(result, code);
  return result;
}

std::string caseless(std::string_view text) {
  if (isAscii(text)) return lowerCase(text);
  const std::string letters = decomposed(text);
  std::string result;
  for (std::string_view rest = letters; !rest.empty();) {
    const auto [code, length] = firstCharacter(rest);
    appendUtf8(result, smallLetterOf(code));
    rest.remove_prefix(length);
  }
  return result;
}

}  // namespace twosat::io
