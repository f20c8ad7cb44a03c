#!/usr/bin/env node
// The licences of what this file includes are in notices-command.txt.
var __create=Object.create;var __defProp=Object.defineProperty;var __getOwnPropDesc=Object.getOwnPropertyDescriptor;var __getOwnPropNames=Object.getOwnPropertyNames;var __getProtoOf=Object.getPrototypeOf;var __hasOwnProp=Object.prototype.hasOwnProperty;var __require=(x=>typeof require!=="undefined"?require:typeof Proxy!=="undefined"?new Proxy(x,{get:(a3,b)=>(typeof require!=="undefined"?require:a3)[b]}):x)(function(x){if(typeof require!=="undefined")
return require.apply(this,arguments);throw Error('Dynamic require of "'+x+'" is not supported')});var __esm=(fn2,res,err)=>function __init(){if(err)throw err[0];try{return fn2&&(res=(0,fn2[__getOwnPropNames(fn2)[0]])(fn2=0)),res}catch(e){throw err=[e],e}};var __commonJS=(cb,mod)=>function __require2(){try{return mod||(0,cb[__getOwnPropNames(cb)[0]])((mod={exports:{}}).exports,mod),mod.exports}catch(e){throw mod=0,e}};var __export=(target,all)=>{for(var name in all)__defProp(target,name,{get:all[name],enumerable:true})};var __copyProps=(to,from,except,desc)=>{if(from&&typeof from==="object"||typeof from==="function"){
for(let key of __getOwnPropNames(from))if(!__hasOwnProp.call(to,key)&&key!==except)__defProp(to,key,{get:()=>from[key],enumerable:!(desc=__getOwnPropDesc(from,key))||desc.enumerable})}return to};var __toESM=(mod,isNodeMode,target)=>(target=mod!=null?__create(__getProtoOf(mod)):{},__copyProps(isNodeMode||!mod||!mod.__esModule?__defProp(target,"default",{value:mod,enumerable:true}):target,mod));
var __toCommonJS=mod=>__copyProps(__defProp({},"__esModule",{value:true}),mod);var marked_esm_exports={};__export(marked_esm_exports,{Hooks:()=>B,Lexer:()=>_,Marked:()=>fe,Parser:()=>I,Renderer:()=>j,TextRenderer:()=>F,Tokenizer:()=>L,defaults:()=>E,getDefaults:()=>ne,lexer:()=>Ir,
marked:()=>P,options:()=>Tr,parse:()=>Sr,parseInline:()=>yr,parser:()=>_r,setOptions:()=>wr,use:()=>An,walkTokens:()=>Pr});function ne(){return{async:false,breaks:false,extensions:null,gfm:true,hooks:null,
pedantic:false,renderer:null,silent:false,tokenizer:null,walkTokens:null}}function Se(a3){E=a3}function V(a3){let e=[];return t=>{let n=Math.max(0,Math.min(3,t-1)),r=e[n];return r||(r=a3(n),e[n]=r),r}}
function g(a3,e=""){let t=typeof a3=="string"?a3:a3.source,n={replace:(r,s)=>{let i=typeof s=="string"?s:s.source;return i=i.replace(O.caret,"$1"),t=t.replace(r,i),n},getRegex:()=>new RegExp(t,e)};return n}
function ut(a3){return g(/^(?:emailHead[^a-zA-Z0-9](?=emailProtocol)|(`+|~+|[^`~])(?:(?=[`~])|(?= {2,}\n)|emailAhead[\s\S]*?(?:(?=[\\<!\[`*~_]|\b_|protocolStart(?:protocol):\/\/|wwwStart|$)|[^ ](?= {2,}\n)|[^a-zA-Z0-9](?=emailProtocol)emailTail)))/).
replace("emailHead",a3?/[A-Za-z0-9.+-]+(?=@)|/:"").replace("emailAhead",a3?/(?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)|/:"").replace("emailTail",a3?/|[^a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-](?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)/:
"").replace("protocolStart",_e?"(?<![a-zA-Z])":"").replace("protocol",De).replace(/emailProtocol/g,/(?:mailto|xmpp):/).replace("wwwStart",_e?"(?<![^\\s*_~(])www\\.":"www\\.").getRegex()}function pt(a3){
return g(a3).replace("\\b_","\\b_| {2,}\\n").replace(/\{2,\}/g,"*").getRegex()}function ht(a3){if(a3.url===pe.url){if(a3.text===pe.text)return Ie;if(a3.text===ct.text)return Tn}}function S(a3,e){if(e){
if(O.escapeTest.test(a3))return a3.replace(O.escapeReplace,dt)}else if(O.escapeTestNoEncode.test(a3))return a3.replace(O.escapeReplaceNoEncode,dt);return a3}function ft(a3){return O.numericCharacterReference.
test(a3)?a3.replace(O.numericCharacterReferenceOrAmpersand,(e,t,n)=>{if(t===void 0&&n===void 0)return"&amp;";let r=t===void 0?Number.parseInt(n,16):Number.parseInt(t,10);return r===0||r>1114111||r>=55296&&
r<=57343?"\uFFFD":r===38?"&amp;":String.fromCodePoint(r)}):a3}function He(a3){try{a3=encodeURI(a3).replace(O.percentDecode,"%")}catch{return null}return a3}function me(a3,e){let n=a3.replace(O.findPipe,
(r,s,i)=>{let o=false,l=s;for(;--l>=0&&i[l]==="\\";)o=!o;return o?"|":" |"}).split(O.splitPipe);if(O.tableContent.test(n[0])||n.shift(),n.length>0&&!O.tableContent.test(n[n.length-1])&&n.pop(),e)if(n.
length>e)n.splice(e);else for(;n.length<e;)n.push("");for(let r=0;r<n.length;r++){let s=n[r],i=s.search(O.tableContent);if(i===-1){n[r]="";continue}let o=s.length;for(;!O.tableContent.test(s[o-1]);)o--;
n[r]=s.slice(i,o).replace(O.slashPipe,"|")}return n}function H(a3,e,t){let n=a3.length;if(n===0)return"";let r=0;for(;r<n;){let s=a3.charAt(n-r-1);if(s===e&&!t)r++;else if(s!==e&&t)r++;else break}return a3.
slice(0,n-r)}function be(a3){let e=a3.length;for(;e>0;){let t=a3.charCodeAt(e-1);if(t!==32&&t!==9&&t!==10)break;e--}return a3.slice(0,e)}function je(a3){let e=a3.split(`
`),t=e.length-1;for(;t>=0&&O.blankLine.test(e[t]);)t--;return e.length-t<=2?a3:e.slice(0,t+1).join(`
`)}function ae(a3,e=false){let t=e?O.multipleSpaceGlobal:O.multipleSpaceTabGlobal;return a3.trim().replace(t," ").toLowerCase().toUpperCase().toLowerCase()}function Ne(a3,e){if(a3.indexOf(e[0])===-1&&
a3.indexOf(e[1])===-1)return-1;let t=0;for(let n=0;n<a3.length;n++)if(a3[n]==="\\")n++;else if(a3[n]===e[0])t++;else if(a3[n]===e[1]&&(t--,t<0))return n;return t>0?-2:-1}function Ze(a3){let e={"*":-1,
_:-1},t=-1,n=a3.length;for(let r=0;r<n;r++){let s=a3[r];if(s!=="*"&&s!=="_"&&s!=="~")continue;let i=r===0?`
`:a3[r-1],o=r+1;for(;o<n&&a3[o]===s;)o++;i!==" "&&i!=="	"&&i!==`
`&&i!=="\r"&&i!=="\f"&&(s==="~"?t=r:e[s]=r),r=o-1}return{maskedSrc:a3,lastPossibleEmStrongCloserIndex:e,lastPossibleDelCloserIndex:t}}function kt(a3,e){let t=Ze(e),n=oe.get(a3);n?n.push(t):oe.set(a3,[
t])}function xt(a3){let e=oe.get(a3);e&&(e.pop(),e.length===0&&oe.delete(a3))}function Re(a3,e,t){let n=oe.get(a3)?.at(-1);return n&&n.maskedSrc===e?n.lastPossibleEmStrongCloserIndex[t]:Ze(e).lastPossibleEmStrongCloserIndex[t]}
function Oe(a3,e){let t=oe.get(a3)?.at(-1);return t&&t.maskedSrc===e?t.lastPossibleDelCloserIndex:Ze(e).lastPossibleDelCloserIndex}function Y(a3,e=0){let t=e,n="";for(let r of a3)if(r==="	"){let s=4-t%
4;n+=" ".repeat(s),t+=s}else n+=r,t++;return n}function mt(a3){let e,t=false;return a3.map(n=>{if(t)return n;let{depth:r,expanded:s,keptIndent:i,content:o}=Pn(n,e?.depth??1/0);if(e?.depth!==r&&(e=void 0),
e){let c=O.blockquoteFenceClose.exec(o)?.[1];return!c||c[0]!==e.marker[0]||c.length<e.marker.length?i:(e=void 0,s)}if(t=O.blockquoteListItemStart.test(o),t)return n;let l=O.blockquoteFenceOpen.exec(o)?.[1];
return l&&(e={marker:l,depth:r}),s}).join(`
`)}function Pn(a3,e){let t=0,n=0,r=0,s=0,i="";for(;r<e;){let p=t,u=n;for(;a3[p]===" "||a3[p]==="	";)u+=gt(a3[p],u),p++;if(a3[p]!==">"||u-s>3)break;i+=" ".repeat(u-n)+">",r++,t=p+1,n=u+1,s=a3[t]===" "||
a3[t]==="	"?n+1:n}if(r===0)return{depth:r,expanded:a3,keptIndent:a3,content:a3};let o="",l="";for(;(a3[t]===" "||a3[t]==="	")&&n<s+4;){let p=gt(a3[t],n);o+=" ".repeat(p),l+=n<s&&p>1?" ".repeat(p):a3[t],
n+=p,t++}let c=a3.slice(t);return{depth:r,expanded:i+o+c,keptIndent:i+l+c,content:" ".repeat(Math.max(0,n-s))+c}}function gt(a3,e){return a3==="	"?4-e%4:1}function yn(a3,e){let t="";for(let n=0;n<a3.length;n++){
if(a3[n]==="`"){let r=e.inline.code.exec(a3.slice(n));if(r){t+=r[0],n+=r[0].length-1;continue}}if(a3[n]==="\\"&&(a3[n+1]==="["||a3[n+1]==="]")){t+=a3[n+1],n++;continue}t+=a3[n]}return t}function bt(a3,e,t,n,r){
let s=e.href,i=e.title||null,o=yn(a3[1],r),l=a3[0].charAt(0)==="!",c=n.state.inLink,p=n.state.linkEmitted,u=n.state.inRawBlock;n.state.inLink=true,n.state.linkEmitted=false;let x=n.inlineTokens(a3[1]),
b=n.state.linkEmitted;if(n.state.linkEmitted=p,n.state.inLink=c,!l){if(b){n.state.inRawBlock=u;return}n.state.linkEmitted=true}return{type:l?"image":"link",raw:t,href:s,title:i,text:o,tokens:x}}function Sn(a3,e,t,n){
let r=t.other.indentCodeCompensation.exec(a3);if(r===null)return e;let s=r[1].length;return e.split(`
`).map(i=>{let o=t.other.beginningSpace.exec(i);if(o===null)return i;let[l]=o,c=l.indexOf("	");if(c!==-1&&c<s){if(n)return" ".repeat(4-s)+i.slice(c+1);if(a3[s]==="~")return i}return i.slice(Math.min(l.
length,s))}).join(`
`)}function _n(a3,e,t){if(a3==="?")return a3;if(a3){let r=t.other.blockquoteFenceClose.exec(e);return r&&r[1][0]===a3[0]&&r[1].length>=a3.length?"":a3}let n=0;for(;n<3&&e[n]===" ";)n++;return e[n]==="\
<"||t.other.blockquoteStart.test(e)||t.other.blockquoteListItemStart.test(e)?"?":e[n]!=="`"&&e[n]!=="~"?"":t.other.blockquoteFenceOpen.exec(e)?.[1]??""}function Rt(a3,e,t){let n=a3,r;for(;!e.test(n)&&
(r=t.other.nestedBlockMarker.exec(n));)n=n.slice(r[0].length);return n}function Ot(a3,e,t,n){if(!e.includes("<"))return false;for(let r=0;r<e.length;r++){if(e[r]==="\\"){r++;continue}if(e[r]==="`"){let o=n.
inline.code.exec(e.slice(r));if(o){r+=o[0].length-1;continue}}if(e[r]!=="<")continue;let s=a3.slice(t+r),i=n.inline.tag.exec(s)||n.inline.autolink.exec(s);if(i){if(i[0].length>e.length-r)return true;r+=
i[0].length-1}}return false}function ve(a3,e,t){let n=e.exec(a3);if(n)return{type:"text",raw:n[0],text:t?n[0]:ft(n[0]),escaped:t}}function We(a3,e=false){let t;for(let n=0;n<a3.length;n++){let r=a3[n],
s=r;if(r.type==="codespan"||r.type==="escape"||e&&r.type==="text"){let i=S(r.text,true);i!==r.text&&(s={...r,text:i})}else if(r.type==="link"&&r.autolink){let i=S(r.text,true),o=r.tokens,l=o&&(o.length===
1&&o[0].type==="text"&&o[0].text===r.text?i!==r.text?[{...o[0],text:i}]:o:We(o,true));(i!==r.text||l!==o)&&(s=l!==o?{...r,text:i,tokens:l}:{...r,text:i})}else if("tokens"in r&&r.tokens){let i=We(r.tokens,
e);i!==r.tokens&&(s={...r,tokens:i})}s!==r?(t||(t=a3.slice(0,n)),t.push(s)):t&&t.push(r)}return t||a3}function X(a3,e){if(Array.isArray(e))for(let t=0;t<e.length;t++)a3.push(e[t]);else a3.push(e)}function P(a3,e){
return ee.parse(a3,e)}function Ln(a3,e){return ee.parseInline(a3,e)}function An(...a3){return ee.use(...a3),P.defaults=ee.defaults,Se(P.defaults),P}var E,J,_e,Ve,O,Tt,wt,Pt,ce,yt,he,Ce,$e,de,Je,Ye,Qe,
Ue,Le,St,Ae,_t,It,Ee,Ct,ze,$t,Me,Lt,Ke,et,At,Be,Et,zt,tt,Mt,Bt,Dt,qt,nt,Ht,W,re,se,jt,Nt,rt,Zt,vt,Wt,st,Ft,Gt,Qt,Ut,it,Kt,Xt,Vt,Jt,Yt,en,tn,nn,rn,sn,on,an,ln,un,pn,ot,ke,xe,cn,hn,dn,gn,fn,kn,xn,Xe,mn,
bn,De,at,lt,Rn,qe,On,pe,ct,Ie,Tn,ge,ie,wn,dt,oe,L,_,j,F,I,B,In,Cn,$n,fe,ee,Tr,wr,Pr,yr,Sr,_r,Ir;var init_marked_esm=__esm({"node_modules/marked/lib/marked.esm.js"(){E=ne();J={exec:()=>null};_e=((a3="")=>{
try{return!!new RegExp("(?<=1)(?<!1)"+a3)}catch{return false}})();Ve="^ *([^\\n ].*)\\n {0,3}((?:\\| *)?:?-+:? *(?:\\| *:?-+:? *)*(?:\\| *)?)";O={codeRemoveIndent:/^(?: {0,3}\t| {1,4})/gm,listInterruptsParagraph:/^ {0,3}(?:[*+-]|0{0,8}1[.)])[ \t]+[^ \t\n]/,
indentCodeCompensation:/^( {1,3})(?:`{3}|~{3})/,beginningSpace:/^[ \t]{1,3}/,endingHash:/#$/,startingSpaceChar:/^ /,endingSpaceChar:/ $/,endingSpaceTabChar:/[ \t]$/,nonSpaceChar:/[^ ]/,newLineCharGlobal:/\n/g,
tabCharGlobal:/\t/g,leadingSpaceTab:/^[ \t]+/,leadingSpaceTabGlobal:/^[ \t]+/gm,multipleSpaceGlobal:/\s+/g,multipleSpaceTabGlobal:/[ \t\r\n]+/g,blankLine:/^[ \t]*$/,doubleBlankLine:/\n[ \t]*\n[ \t]*$/,
textIndentedContinuation:/^(?:\n(?: {4}| {0,3}\t)[ \t]*[^ \t\n][^\n]*)+/,blockquoteStart:/^ {0,3}>/,blockquoteSetextReplace:/\n {0,3}((?:=+|-+)[ \t]*)(?=\n|$)/g,blockquoteSetextReplace2:/^ {0,3}>[ \t]?/gm,
blockquoteMarkerWhitespace:/^( {0,3}>)(\t[ \t]*)/gm,blockquoteFenceOpen:/^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/,blockquoteFenceClose:/^ {0,3}(`{3,}|~{3,})[ \t]*$/,blockquoteListItemStart:/^ {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)/,
nestedBlockMarker:/^ {0,3}(?:(?:[*+-]|\d{1,9}[.)])(?: |$)|> ?)/,listSetextUnderline:/^ {0,3}(?:=+|-+)[ \t]*$/,setextContinuationIndent:/\n[ \t]+/g,listReplaceNesting:/^ {1,4}(?=( {4})*[^ ])/g,listIsTask:/^\[[ xX]\][ \t]+\S/,
listReplaceTask:/^\[[ xX]\][ \t]+/,listTaskCheckbox:/\[[ xX]\]/,anyLine:/\n.*\n/,hrefBrackets:/^<(.*)>$/,tableHeader:new RegExp(Ve+"(?:\\n|$)"),tableDelimiter:/[:|]/,tableContent:/[^ \t\r\n]/,tableAlignChars:/^\||\| *$/g,
tableRowBlankLine:/\n[ \t]*$/,tableAlignRight:/^ *-+: *$/,tableAlignCenter:/^ *:-+: *$/,tableAlignLeft:/^ *:-+ *$/,startATag:/^<a /i,endATag:/^<\/a>/i,startPreScriptTag:/^<(pre|code|kbd|script)(\s|>)/i,
endPreScriptTag:/^<\/(pre|code|kbd|script)(\s|>)/i,startAngleBracket:/^</,endAngleBracket:/>$/,pedanticHrefTitle:/^([^'"]*[^\s])\s+(['"])(.*)\2/,unicodeAlphaNumeric:/[\p{L}\p{N}]/u,numericCharacterReference:/&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));/,
numericCharacterReferenceOrAmpersand:/&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,escapeTest:/[&<>"']/,escapeReplace:/[&<>"']/g,escapeTestNoEncode:/[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/,
escapeReplaceNoEncode:/[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,caret:/(^|[^\[])\^/g,percentDecode:/%25/g,findPipe:/\|/g,splitPipe:/ \|/,slashPipe:/\\\|/g,carriageReturn:/\r\n|\r/g,spaceLine:/^ +$/gm,
notSpaceStart:/^\S*/,endingNewline:/\n$/,listItemRegex:a3=>new RegExp(`^( {0,3}${a3})((?:[	 ][^\\n]*)?(?:\\n|$))`),nextBulletRegex:V(a3=>new RegExp(`^ {0,${a3}}(?:[*+-]|\\d{1,9}[.)])((?:[ 	][^\\n]*)?(?:\
\\n|$))`)),hrRegex:V(a3=>new RegExp(`^ {0,${a3}}((?:-[ 	]*){3,}|(?:_[ 	]*){3,}|(?:\\*[ 	]*){3,})(?:\\n+|$)`)),fencesBeginRegex:V(a3=>new RegExp(`^ {0,${a3}}(?:\`{3,}(?=[^\`\\n]*(?:\\n|$))|~~~)`)),headingBeginRegex:V(
a3=>new RegExp(`^ {0,${a3}}#{1,6}(?:[ \\t\\n]|$)`)),pedanticHeadingBeginRegex:V(a3=>new RegExp(`^ {0,${a3}}#`)),htmlBeginRegex:V(a3=>new RegExp(`^ {0,${a3}}(?:</?(?:${$e})(?:[ \\t]+|\\n|$|/?>)|<(?:(?:sc\
ript|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)`,"i")),blockquoteBeginRegex:V(a3=>new RegExp(`^ {0,${a3}}>`)),nestedContainerMarkers:/^(?: {0,3}(?:(?:[*+-]|\d{1,9}[.)])[ \t]+|>[ \t]?))+/,
listTextInterrupt:/^(?:[><]|#{1,6}(?:[ \t]|$)|```|~~~|(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)|(?:=+|-+)[ \t]*$|(?:[-*_][ \t]*){3,}$)|\|/};Tt=/^(?:[ \t]*(?:\n|$))+/;wt=/^((?: {4}| {0,3}\t)[^\n]+(?:\n(?:[ \t]*(?:\n|$))*)?)+/;
Pt=/^ {0,3}(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})([^\n]*)(?:\n|$)(?:|([\s\S]*?)(?:\n|$))(?: {0,3}(?:(?=`)\1`*|(?=~)\1~*)[ \t]*(?=\n|$)|$)/;ce=/^ {0,3}((?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/;
yt=/^ {0,3}(#{1,6})(?=[ \t\n]|$)(.*)(?:\n+|$)/;he=/ {0,3}#{1,6}(?:[ \t\n]|$)/;Ce=/ {0,3}(?:[*+-]|\d{1,9}[.)])/;$e="address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|de\
tails|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|meta|nav|noframes|ol|optgroup|option|p|param|search\
|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";de=g(" {0,3}(?:</?(?:tag)(?:[ \\t]+|\\n|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)").replace(
"tag",$e).getRegex();Je=/^(?!bull |blockCode|fences|blockquote|heading|html|table)((?:.|\n(?![ \t]*\n|listInterrupt|fences|blockquote|heading|hr|html|table))+?)\n {0,3}(=+|-+)[ \t]*(?:\n+|$)/;Ye=(a3,e=O.
listInterruptsParagraph)=>g(Je).replace("listInterrupt",e).replace(/bull/g,Ce).replace(/blockCode/g,/(?: {4}| {0,3}\t)/).replace(/fences/g,/ {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g,
/ {0,3}>/).replace(/heading/g,a3).replace(/hr/g,/ {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/\|table/g,"").replace(/html/g,de).getRegex();Qe=Ye(he);Ue=g(Je).replace(
"listInterrupt",O.listInterruptsParagraph).replace(/bull/g,Ce).replace(/blockCode/g,/(?: {4}| {0,3}\t)/).replace(/fences/g,/ {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g,/ {0,3}>/).
replace(/heading/g,he).replace(/hr/g,/ {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/table/g,/ {0,3}\|?(?:[:\- ]*\|)+[\:\- ]*\n/).replace(/html/g,de).getRegex();Le=/^([^\n]+(?:\n(?!hr|heading|lheading|blockquote|fences|list|html|table|[ \t]+\n)[^\n]+)*)/;
St=/^[^\n]+/;Ae=/(?!\s*\])(?:\\[\s\S]|[^\[\]\\\n]|\n(?![ \t]*\n))+/;_t=g(/^ {0,3}\[(label)\]: *(?:\n[ \t]*)?([^<\s][^\s]*|<(?:\\.|[^\n<>\\])*>)(?:(?: +(?:\n[ \t]*)?| *\n[ \t]*)(title))? *(?:\n+|$)/).replace(
"label",Ae).replace("title",/(?:"(?:\\[^\n]|\\(?=\n)|[^"\\\n]|\n(?![ \t]*\n))*"|'(?:\\[^\n]|\\(?=\n)|[^'\\\n]|\n(?![ \t]*\n))*'|\((?:\\[^\n]|\\(?=\n)|[^()\\\n]|\n(?![ \t]*\n))*\))/).getRegex();It=g(/^(bull)([ \t][^\n]*?)?(?:\n|$)/).
replace(/bull/g,Ce).getRegex();Ee=/<!--(?:-?>|[\s\S]*?(?:-->|$))/;Ct=g("^ {0,3}(?:<(script|pre|style|textarea)(?:[\\s>]|$)[\\s\\S]*?(?:</(?:script|pre|style|textarea)>[^\\n]*\\n*|$)|comment[^\\n]*(\\n+|$)|<(\
?=\\?)[\\s\\S]*?(?:\\?>[^\\n]*\\n*|$)|<![A-Z][\\s\\S]*?(?:>[^\\n]*\\n*|$)|<!\\[CDATA\\[[\\s\\S]*?(?:\\]\\]>[^\\n]*\\n*|$)|</?(tag)(?:[ \\t]+|\\n|/?>|$)[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|<(?!(?:script|pre|style|textarea)(?![a-z\
0-9-]))([a-z][a-z0-9-]*)(?:attribute)*?[ \\t]*/?>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|</[a-z][a-z0-9-]*[ \\t]*>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$))","i").replace("comm\
ent",Ee).replace("tag",$e).replace("attribute",/[ \t]+[a-zA-Z:_][\w.:-]*(?:[ \t]*=[ \t]*"[^"\n]*"|[ \t]*=[ \t]*'[^'\n]*'|[ \t]*=[ \t]*[^\s"'=<>`]+)?/).getRegex();ze=(a3,e=he)=>g(Le).replace("hr",ce).replace(
"heading",e).replace("|lheading","").replace("|table","").replace("blockquote"," {0,3}>").replace("fences"," {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list",a3).replace("html",
de).getRegex();$t=ze(O.listInterruptsParagraph);Me=/ {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|\n|$)/;Lt=ze(Me);Ke=/ {0,3}> ?(?:(?!blank)(paragraph)|[^\n]*)(?:\n|$)/;et=a3=>g(/^(first)(?:next)*/).replace("fi\
rst",g(Ke).replace("blank",/[ \t]*(?:\n|$)| {4}/).getRegex()).replace("next",g(Ke).replace("blank",/[ \t]*(?:\n|$)/).getRegex()).replace(/paragraph/g,a3).getRegex();At=et(Lt);Be={blockquote:At,code:wt,
def:_t,fences:Pt,heading:yt,hr:ce,html:Ct,lheading:Qe,lheadingAfterDef:g(Qe).replace("(?: {4}| {0,3}\\t)|","").getRegex(),list:It,newline:Tt,paragraph:$t,table:J,text:St};Et=g(Ve+"(?:\\n((?:(?! *\\n|hr|\
heading|blockquote|code|fences|list|html).*(?:\\n|$))*)\\n*|$)").replace("hr",ce).replace("heading",he).replace("blockquote"," {0,3}>").replace("code","(?: {4}| {0,3}	)[^\\n]").replace("fences"," {0,3\
}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list",Me).replace("html",de).getRegex();zt={...Be,lheading:Ue,lheadingAfterDef:g(Ue).replace("(?: {4}| {0,3}\\t)|","").getRegex(),table:Et,
paragraph:g(Le).replace("hr",ce).replace("heading",he).replace("|lheading","").replace("table",O.tableHeader).replace("blockquote"," {0,3}>").replace("fences"," {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\
\\n]*(?:\\n|$)").replace("list",O.listInterruptsParagraph).replace("html",de).getRegex()};tt=/ {0,3}#{1,6}(?:\s|$)/;Mt=Ye(tt,/bull /);Bt={...Be,blockquote:et(ze(Me,tt)),html:g(`^ *(?:comment(?: *\\n|\\s\
*$)|<(tag)[\\s\\S]+?</\\1>(?: *\\n{2,}|\\s*$)|<tag(?:"[^"]*"|'[^']*'|\\s[^'"/>\\s]*)*?/?>(?: *\\n{2,}|\\s*$))`).replace("comment",Ee).replace(/tag/g,"(?!(?:a|em|strong|small|s|cite|q|dfn|abbr|data|tim\
e|code|var|samp|kbd|sub|sup|i|b|u|mark|ruby|rt|rp|bdi|bdo|span|br|wbr|ins|del|img)\\b)\\w+(?!:|[^\\w\\s@]*@)\\b").getRegex(),def:/^ *\[([^\]]+)\]: *<?([^\s>]+)>?(?: +(["(][^\n]+[")]))? *(?:\n+|$)/,heading:/^(#{1,6})(.*)(?:\n+|$)/,
fences:J,lheading:/^(.+?)\n {0,3}(=+|-+) *(?:\n+|$)/,paragraph:g(Le).replace("hr",ce).replace("heading",` *#{1,6} *[^
]`).replace("|table","").replace("blockquote"," {0,3}>").replace("|fences","").replace("|list","").replace("|html","").replace("lheading",Mt).getRegex()};Dt=/^\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/;
qt=/^(`+)([^`]|[^`][\s\S]*?[^`])\1(?!`)/;nt=/^( {2,}|\\)\n(?!\s*$)[ \t]*/;Ht=/^(`+|[^`])(?:(?= {2,}\n)|[\s\S]*?(?:(?=[\\<!\[`*_]|\b_|$)|[^ ](?= {2,}\n)))/;W=/[\p{P}\p{S}]/u;re=/[\s\p{P}\p{S}]/u;se=/[^\s\p{P}\p{S}]/u;
jt=g(/^((?![*_])punctSpace)/,"u").replace(/punctSpace/g,re).getRegex();Nt=/[\p{Pi}\p{Ps}"']/u;rt=/(?!~)[\p{P}\p{S}]/u;Zt=/(?!~)[\s\p{P}\p{S}]/u;vt=/(?:[^\s\p{P}\p{S}]|~)/u;Wt=g(/link|precode-code|html/,
"g").replace("link",/\[(?:[^\[\]`]|(?<a>`+)[^`]+\k<a>(?!`))*?\]\((?:\\[\s\S]|[^\\\(\)]|\((?:\\[\s\S]|[^\\\(\)])*\))*\)/).replace("precode-",_e?"(?<!`)()":"(^^|[^`])").replace("code",/(?<b>`+)[^`]+\k<b>(?!`)/).
replace("html",/<(?! )(?:[^<>]*?>|(?=[^<>]*<))/).getRegex();st=/^(?:\*+(?:((?!\*)punct)|([^\s*]))?)|^_+(?:((?!_)punct)|([^\s_]))?/;Ft=g(st,"u").replace(/punct/g,W).getRegex();Gt=g(st,"u").replace(/punct/g,
rt).getRegex();Qt=/^(?:\*+(?:((?!\*)(?!openQuote)punct)|([^\s*]))?)|^_+(?:((?!_)(?!openQuote)punct)|([^\s_]))?/;Ut=g(Qt,"u").replace(/openQuote/g,Nt).replace(/punct/g,W).getRegex();it="^[^_*]*?__[^_*]\
*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)punctSpace(\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|notP\
unctSpace(\\*+)(?=notPunctSpace)";Kt=g(it,"gu").replace(/notPunctSpace/g,se).replace(/punctSpace/g,re).replace(/punct/g,W).getRegex();Xt=g(it,"gu").replace(/\(\?=\[\\s\]\|\$\)/g,"(?=~*(?:[\\s]|$))").replace(
/\(\?=punctSpace\|\$\)/g,"(?=~*(?:punctSpace|$))").replace(/\(\?=notPunctSpace\)/g,`(?=~*${se.source})`).replace(/\(\?=punct\)/g,"(?=~*punct)").replace(/notPunctSpace/g,vt).replace(/punctSpace/g,Zt).replace(
/punct/g,rt).getRegex();Vt="^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)[\\s](\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)\
|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|(?:(?!\\*)punct|notPunctSpace)(\\*+)(?!\\*)(?=notPunctSpace)";Jt=g(Vt,"gu").replace(/notPunctSpace/g,se).replace(/punctSpace/g,re).replace(/punct/g,W).getRegex();Yt=
g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)punctSpace(_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=p\
unct)","gu").replace(/notPunctSpace/g,se).replace(/punctSpace/g,re).replace(/punct/g,W).getRegex();en="^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)\
(?=punctSpace|$)|(?!_)[\\s](_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)|(?:(?!_)punct|notPunctSpace)(_+)(?!_)(?=notPunctSpace)";tn=g(en,"gu").replace(/notPunctSpace/g,se).
replace(/punctSpace/g,re).replace(/punct/g,W).getRegex();nn=g(/^~~?(?:((?!~)punct)|[^\s~])/,"u").replace(/punct/g,W).getRegex();rn="^[^~]+(?=[^~])|(?!~)punct(~~?)(?=[\\s]|$)|notPunctSpace(~~?)(?!~)(?=p\
unctSpace|$)|(?!~)punctSpace(~~?)(?=notPunctSpace)|[\\s](~~?)(?!~)(?=punct)|(?!~)punct(~~?)(?!~)(?=punct)|notPunctSpace(~~?)(?=notPunctSpace)";sn=g(rn,"gu").replace(/notPunctSpace/g,se).replace(/punctSpace/g,
re).replace(/punct/g,W).getRegex();on=/\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/g;an=g(/(`+)(?:[^`]|[^`][\s\S]*?[^`])\1(?!`)|`+|\\(punct)/,"gu").replace(/punct/g,W).getRegex();ln=g(/^<(scheme:[^ \x00-\x1f<>]*|email)>/).
replace("scheme",/[a-zA-Z][a-zA-Z0-9+.-]{1,31}/).replace("email",/[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+(@)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+(?![-_])/).
getRegex();un=g(Ee).replace("(?:-->|$)","-->").getRegex();pn=g("^comment|^</[a-zA-Z][a-zA-Z0-9-]*\\s*>|^<[a-zA-Z][a-zA-Z0-9-]*(?:attribute)*?\\s*/?>|^<\\?[\\s\\S]*?\\?>|^<![a-zA-Z]+\\s[\\s\\S]*?>|^<!\\[CDATA\\[[\
\\s\\S]*?\\]\\]>").replace("comment",un).replace("attribute",/\s+[a-zA-Z:_][\w.:-]*(?:\s*=\s*"[^"]*"|\s*=\s*'[^']*'|\s*=\s*[^\s"'=<>`]+)?/).getRegex();ot=/\[(?:\\[\s\S]|[^\[\]\\])*\]/;ke=g(/(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\])|[^\[\]\\`])*?/).
replace("brackets",ot).getRegex();xe=/\\[^ \t\n\x00-\x1f]|\\(?=[ \t\n])|[^ \t\n\x00-\x1f\\()]/;cn=g(/\((?:char)*\)/).replace("char",xe).getRegex();hn=g(/\((?:char|p1)*\)/).replace("char",xe).replace("\
p1",cn).getRegex();dn=g(/\((?:char|p2)*\)/).replace("char",xe).replace("p2",hn).getRegex();gn=g(/(?!<)(?:char|p3)+/).replace("char",xe).replace("p3",dn).getRegex();fn=g(/^!?\[(label)\]\([ \t\n]*(href)(?:(?:[ \t]+(?:\n[ \t]*)?|\n[ \t]*)(title))?[ \t\n]*\)/).
replace("label",ke).replace("href",g(/<(?:\\.|[^\n<>\\])*>|bareHref|(?=\))/).replace("bareHref",gn).getRegex()).replace("title",/"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\((?:\\[\s\S]|[^()\\])*\)/).
getRegex();kn=g(/^!?\[(label)\]\[(ref)\]/).replace("label",ke).replace("ref",Ae).getRegex();xn=g(/^!?\[(ref)\](?:\[\])?/).replace("ref",Ae).getRegex();Xe=/(?!\s*\])(?:\\[\s\S]|[^\[\]\\]){1,999}/;mn=g(
/(?:[^\[\]\\`]*(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\]))){0,999}?[^\[\]\\`]*?/).replace("brackets",ot).getRegex();bn=g("reflink|nolink(?!\\()","g").replace("refl\
ink",g(/^!?\[(label)\]\[(ref)\]/).replace("label",mn).replace("ref",Xe).getRegex()).replace("nolink",g(/^!?\[(ref)\](?:\[\])?/).replace("ref",Xe).getRegex()).getRegex();De=/[hH][tT][tT][pP][sS]?|[fF][tT][pP]/;
at=/[a-zA-Z0-9-_]+(?:\.[a-zA-Z0-9-_]*[a-zA-Z0-9])+(?![\w-])/;lt=g(/[A-Za-z0-9._+-]+@domain/).replace("domain",at).getRegex();Rn=g(/(?:mailto:email|xmpp:email(?:\/[A-Za-z0-9@.]+)?)/).replace(/email/g,lt).
getRegex();qe={_backpedal:J,anyPunctuation:on,anyPunctuationOutsideCode:an,autolink:ln,blockSkip:Wt,br:nt,code:qt,del:J,delLDelim:J,delRDelim:J,emStrongLDelim:Ft,emStrongRDelimAst:Kt,emStrongRDelimUnd:Yt,
escape:Dt,link:fn,nolink:xn,punctuation:jt,reflink:kn,reflinkSearch:bn,tag:pn,text:Ht,url:J};On={...qe,emStrongLDelim:Ut,emStrongRDelimAst:Jt,emStrongRDelimUnd:tn,link:g(/^!?\[(label)\]\((.*?)\)/).replace(
"label",ke).getRegex(),reflink:g(/^!?\[(label)\]\s*\[([^\]]*)\]/).replace("label",ke).getRegex()};pe={...qe,emStrongRDelimAst:Xt,emStrongLDelim:Gt,delLDelim:nn,delRDelim:sn,url:g(/^emailProtocol|^((?:protocol):\/\/|www\.)(?:[a-zA-Z0-9\-]+\.?)+[^\s<]*|^email/).
replace("emailProtocol",Rn).replace("protocol",De).replace("email",g(lt).replace("@","(@)").getRegex()).getRegex(),_backpedal:/(?:[^?!.,:;*_'"~()&]+|\([^)]*\)|&(?![a-zA-Z0-9]+;$)|[?!.,:;*_'"~)]+(?!$))+/,
del:/^(~~?)(?=[^\s~])((?:\\[\s\S]|[^\\])*?(?:\\[\s\S]|[^\s~\\]))\1(?=[^~]|$)/,text:ut(true)};ct={...pe,br:g(nt).replace("{2,}","*").getRegex(),text:pt(pe.text)};Ie={bare:g(/(^|[^A-Za-z0-9._+-])[A-Za-z0-9._+-]+(?=@domain)/,
"g").replace("domain",at).getRegex(),urlStart:g(/^(?:(?:protocol):\/\/|www\.[a-zA-Z0-9-]|(?:mailto|xmpp):)/).replace("protocol",De).getRegex(),text:ut(false)};Tn={...Ie,text:pt(Ie.text)};ge={normal:Be,
gfm:zt,pedantic:Bt};ie={normal:qe,gfm:pe,breaks:ct,pedantic:On};wn={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","'":"&#39;"};dt=a3=>wn[a3];oe=new WeakMap;L=class{options;rules;lexer;constructor(e){
this.options=e||E}space(e){let t=this.rules.block.newline.exec(e);if(t&&t[0].length>0)return{type:"space",raw:t[0]}}code(e){if(!this.options.pedantic&&this.lexer?.state.lastToken?.type==="def")return;
let t=this.rules.block.code.exec(e);if(t){let n=this.options.pedantic?t[0]:je(t[0]),r=n.replace(this.rules.other.codeRemoveIndent,"");return{type:"code",raw:n,codeBlockStyle:"indented",text:r}}}fences(e){
let t=this.rules.block.fences.exec(e);if(t){let n=t[0],r=Sn(n,t[3]||"",this.rules,this.lexer.state.top&&!this.lexer.state.inBlockquote);t[3]!==void 0&&(r===""||r.endsWith(`
`))&&(r+=`
`);let s=t[2];if(s){let i=0,o=s.length;for(;i<o&&(s[i]===" "||s[i]==="	");)i++;for(;o>i&&(s[o-1]===" "||s[o-1]==="	");)o--;s=s.slice(i,o).replace(this.rules.inline.anyPunctuation,"$1")}return{type:"co\
de",raw:n,lang:s,text:r}}}heading(e){let t=this.rules.block.heading.exec(e);if(t){let n=t[2].trim();if(this.rules.other.endingHash.test(n)){let r=H(n,"#");(this.options.pedantic||!r||this.rules.other.
endingSpaceTabChar.test(r))&&(n=r.trim())}return{type:"heading",raw:H(t[0],`
`),depth:t[1].length,text:n,tokens:this.lexer.inline(n)}}}hr(e){let t=this.rules.block.hr.exec(e);if(t)return{type:"hr",raw:H(t[0],`
`)}}blockquote(e){let t=this.rules.block.blockquote.exec(e);if(t){let n=H(t[0],`
`).split(`
`),r="",s="",i=[];for(;n.length>0;){let o=false,l=[],c;for(c=0;c<n.length;c++)if(this.rules.other.blockquoteStart.test(n[c]))l.push(n[c]),o=true;else if(!o)l.push(n[c]);else break;n=n.slice(c);let p=l.
join(`
`),x=(this.lexer.state.top&&!this.lexer.state.inBlockquote&&p.includes("	")?mt(l):p).replace(this.rules.other.blockquoteMarkerWhitespace,(m,w,T8)=>T8.startsWith(" ")?w+" "+T8.slice(1):w+Y(T8,w.length)).
replace(this.rules.other.blockquoteSetextReplace,`
    $1`).replace(this.rules.other.blockquoteSetextReplace2,"");r=r?`${r}
${p}`:p,s=s?`${s}
${x}`:x;let b=this.lexer.state.top,f=this.lexer.state.inBlockquote,k=this.lexer.state.lastToken;if(this.lexer.state.top=true,this.lexer.state.inBlockquote=true,this.lexer.blockTokens(x,i,true),this.lexer.
state.top=b,this.lexer.state.inBlockquote=f,n.length===0)break;let h=i.length-1;for(;!this.options.pedantic&&h>=0&&i[h].type==="space";)h--;let R=i[h],d=i.slice(h+1).map(m=>m.raw).join("");if(R?.type===
"code"||R?.type==="heading"||R?.type==="hr"||R?.type==="html"||R?.type==="table")break;if(R?.type==="blockquote"){let m=R,w=n.join(`
`),T8=m.raw+d+`
`+w.replace(this.rules.other.blockquoteSetextReplace2,"");this.lexer.state.inBlockquote=true,this.lexer.state.lastToken=i[h-1];let z=this.blockquote(T8);this.lexer.state.inBlockquote=f,this.lexer.state.
lastToken=k,i.splice(h,i.length-h,z);let M=T8.slice(z.raw.length),A=M.startsWith(`
`)?M.slice(1):M,$=A?A.split(`
`).length:0,q=$?n.slice(0,-$):n;if(q.length>0&&(r=`${r}
${q.join(`
`)}`),s=s.substring(0,s.length-d.length-m.text.length)+z.text,n=n.slice(q.length),n.length>0&&this.rules.other.blockquoteStart.test(n[0]))continue;break}else if(R?.type==="list"){let m=R,w=$=>($.includes(
"	")?$.replace(this.rules.other.blockquoteMarkerWhitespace,(le,G,C)=>C.startsWith(" ")?G+" "+C.slice(1):G+Y(C,G.length)):$).replace(this.rules.other.blockquoteSetextReplace2,""),T8=m.raw+d+`
`+w(n.join(`
`));this.lexer.state.inBlockquote=true,this.lexer.state.lastToken=i[h-1];let z=this.list(T8);this.lexer.state.top=b,this.lexer.state.inBlockquote=f,this.lexer.state.lastToken=k,i.splice(h,i.length-h,z);
let M=m.raw.length+d.length,A=z.raw.length>M?T8.slice(M+1,z.raw.length).split(`
`).length:0;if(A>0){let $=n.slice(0,A).join(`
`);r=`${r}
${$}`,s=`${s}
${w($)}`}if(n=n.slice(A),n.length>0&&!this.rules.other.blockquoteStart.test(n[0]))break;continue}}return{type:"blockquote",raw:r,tokens:i,text:s}}}list(e){let t=this.rules.block.list.exec(e);if(t){if(!this.
options.pedantic&&this.lexer.state.lastToken?.type==="text"&&!this.rules.other.listInterruptsParagraph.test(e))return;let n=e,r=()=>n.length-e.length,s=t[1].trim(),i=s.length>1,o={type:"list",raw:"",ordered:i,
start:i?+s.slice(0,-1):"",loose:false,items:[]};s=i?`\\d{1,9}\\${s.slice(-1)}`:`\\${s}`,this.options.pedantic&&(s=i?s:"[*+-]");let l=this.rules.other.listItemRegex(s),c=false;for(;e;){let b=false,f="";
if(!(t=l.exec(e))||this.rules.block.hr.test(e))break;let k=r();e=e.substring(t[0].length);let h=t[2].split(`
`,1)[0],R=t[1].length,d=this.options.pedantic?Y(h,R):h.replace(this.rules.other.leadingSpaceTab,M=>Y(M,R)),m=e.split(`
`,1)[0],w=this.rules.other.blankLine.test(d),T8=0;if(this.options.pedantic?(T8=2,f=d.replace(this.rules.other.leadingSpaceTab,"")):w?T8=R+1:(T8=d.search(this.rules.other.nonSpaceChar),T8=T8>4?1:T8,f=d.
slice(T8),d=f,T8+=R),w&&this.rules.other.blankLine.test(m)){do e=e.substring(m.length+1),m=e.split(`
`,1)[0];while(e&&this.rules.other.blankLine.test(m));b=true}if(!b){let M=this.rules.other.nextBulletRegex(T8),A=this.rules.other.hrRegex(T8),$=this.rules.other.fencesBeginRegex(T8),q=this.options.pedantic?
this.rules.other.pedanticHeadingBeginRegex(T8):this.rules.other.headingBeginRegex(T8),le=this.rules.other.htmlBeginRegex(T8),G=this.rules.other.blockquoteBeginRegex(T8),C=false,D=this.options.pedantic?
-2:-1,Q=0,U=0,K="",Te=0;for(;e;){let Fe=e.split(`
`,1)[0],N;if(m=Fe,this.options.pedantic?(m=m.replace(this.rules.other.listReplaceNesting,"  "),N=m):N=m.replace(this.rules.other.leadingSpaceTab,Z=>Y(Z)),$.test(m)||q.test(m)||le.test(m)||G.test(m)||M.
test(m)||A.test(m))break;if(N.search(this.rules.other.nonSpaceChar)>=T8||this.rules.other.blankLine.test(m))f+=`
`+N.slice(T8),C=false;else{if(w)break;if(!this.options.pedantic&&!C&&K!=="?"){for(let y of f.slice(Te).split(`
`))K=_n(K,y,this.rules);if(Te=f.length+1,K&&K!=="?")break}if(D>-2&&U<=f.length){for(let y of f.slice(U).split(`
`)){let te=y.search(this.rules.other.nonSpaceChar);if(D>=0&&te>=0&&(te>=D+4||!this.rules.other.listTextInterrupt.test(y.slice(te))))continue;D=-1;let v=y.includes("	")?y:Rt(y,A,this.rules),ue=v.search(
this.rules.other.nonSpaceChar);if(ue<0||ue>3)continue;let ye=v.slice(ue);if(!this.rules.other.listTextInterrupt.test(ye))D=y.length-ye.length,Q=v===y?D+4:0;else if("`~<".includes(ye[0])){D=-2;break}}U=
f.length+1}let Z=d;if(!this.options.pedantic&&!f.includes(`
`)&&!d.includes("	")&&(Z=Rt(d,A,this.rules),this.rules.other.blankLine.test(Z)))break;let we=!C&&Z.replace(this.rules.other.tabCharGlobal,"    ").search(this.rules.other.nonSpaceChar)>=4;if(!C){if(we&&
D<0||$.test(Z)||q.test(Z)||le.test(Z)||A.test(Z))break;if(!this.options.pedantic){let y=d.replace(this.rules.other.nestedContainerMarkers,"");if(this.rules.block.fences.test(y)||this.rules.block.heading.
test(y)||this.rules.block.hr.test(y))break}}let Ge=!this.options.pedantic&&this.rules.other.listSetextUnderline.test(m)&&(we||C||!m.includes("	")&&this.rules.block.lheading.test(`${d}
${m}`))?" ".repeat(we?Q:D>=0&&!Q?0:4)+m.trimStart():m,Pe=!this.options.pedantic&&!C&&N.startsWith("    ")?this.rules.block.list.exec(d):null;if(Pe?.[2]){let y=Pe[1].length,te=Pe[2].replace(this.rules.
other.leadingSpaceTab,ue=>Y(ue,y)),v=te.search(this.rules.other.nonSpaceChar);v>0&&v<=4&&!this.rules.other.nestedBlockMarker.test(te.slice(v))&&N.search(this.rules.other.nonSpaceChar)>=y+v&&this.rules.
other.listInterruptsParagraph.test(N.slice(y+v))&&(Ge=`    ${N}`)}f+=`
`+Ge,U=f.length+1,Te=U,C=true}w=this.rules.other.blankLine.test(m),e=e.substring(Fe.length+1),d=N.slice(T8)}}let z=n.slice(k,r());o.loose||(c?o.loose=true:this.rules.other.doubleBlankLine.test(z)&&(c=
true)),o.items.push({type:"list_item",raw:z,task:!!this.options.gfm&&this.rules.other.listIsTask.test(f),loose:false,text:f,tokens:[]})}let p=o.items.at(-1);if(p)p.raw=be(p.raw),p.text=be(p.text);else
return;o.raw=be(n.slice(0,r()));let u=[],x=this.lexer.state.top;for(let b of o.items)if(this.lexer.state.top=false,u.push(this.lexer.inlineQueue.length),b.tokens=this.lexer.blockTokens(b.text,[]),!o.loose){
let f=b.tokens.filter(h=>h.type==="space"),k=f.length>0&&f.some(h=>this.rules.other.anyLine.test(h.raw));o.loose=k}this.lexer.state.top=x;for(let b=0;b<o.items.length;b++){let f=o.items[b],k=f.tokens[0];
if(f.task&&(k?.type==="text"||k?.type==="paragraph")){f.text=f.text.replace(this.rules.other.listReplaceTask,""),k.raw=k.raw.replace(this.rules.other.listReplaceTask,""),k.text=k.text.replace(this.rules.
other.listReplaceTask,"");let h=this.lexer.inlineQueue;for(let d=u[b];d<h.length;d++)if(h[d].tokens===k.tokens){h[d].src=h[d].src.replace(this.rules.other.listReplaceTask,"");break}let R=this.rules.other.
listTaskCheckbox.exec(f.raw);if(R){let d={type:"checkbox",raw:R[0]+" ",checked:R[0]!=="[ ]"};f.checked=d.checked,o.loose?k.tokens?(k.raw=d.raw+k.raw,k.text=d.raw+k.text,k.tokens.unshift(d)):f.tokens.unshift(
{type:"paragraph",raw:d.raw,text:d.raw,tokens:[d]}):f.tokens.unshift(d)}}else f.task&&(f.task=false)}if(o.loose)for(let b of o.items){b.loose=true;for(let f of b.tokens)f.type==="text"&&(f.type="parag\
raph")}return o}}html(e){let t=this.rules.block.html.exec(e);if(t){let n=this.lexer.state.lastToken?.type;if(!this.options.pedantic&&(n==="paragraph"||n==="text")&&!this.rules.other.htmlBeginRegex(4).
test(e))return;let r=je(t[0]);return{type:"html",block:true,raw:r,pre:t[1]==="pre"||t[1]==="script"||t[1]==="style",text:r}}}def(e){let t=this.rules.block.def.exec(e);if(t){if(!this.rules.other.startAngleBracket.
test(t[2])&&Ne(t[2],"()")!==-1)return;let n=ae(t[1],this.options.pedantic),r=t[2]?t[2].replace(this.rules.other.hrefBrackets,"$1").replace(this.rules.inline.anyPunctuation,"$1"):"",s=t[3]?t[3].substring(
1,t[3].length-1).replace(this.rules.inline.anyPunctuation,"$1"):t[3];return{type:"def",tag:n,raw:H(t[0],`
`),href:r,title:s}}}table(e){let t,n;if(this.options.gfm&&!this.options.pedantic){let o=this.rules.other.tableHeader.exec(e);if(!o||!this.rules.other.tableDelimiter.test(o[2])||(t=me(o[1]),n=o[2].replace(
this.rules.other.tableAlignChars,"").split("|"),t.length!==n.length))return}let r=this.rules.block.table.exec(e);if(!r||!this.rules.other.tableDelimiter.test(r[2]))return;t??=me(r[1]),n??=r[2].replace(
this.rules.other.tableAlignChars,"").split("|");let s=this.rules.other.tableContent.test(r[3]??"")?r[3].replace(this.rules.other.tableRowBlankLine,"").split(`
`):[],i={type:"table",raw:H(r[0],`
`),header:[],align:[],rows:[]};if(t.length===n.length){for(let o of n)this.rules.other.tableAlignRight.test(o)?i.align.push("right"):this.rules.other.tableAlignCenter.test(o)?i.align.push("center"):this.
rules.other.tableAlignLeft.test(o)?i.align.push("left"):i.align.push(null);for(let o=0;o<t.length;o++)i.header.push({text:t[o],tokens:this.lexer.inline(t[o]),header:true,align:i.align[o]});for(let o of s)
i.rows.push(me(o,i.header.length).map((l,c)=>({text:l,tokens:this.lexer.inline(l),header:false,align:i.align[c]})));return i}}lheading(e){let n=(!this.options.pedantic&&this.lexer?.state.lastToken?.type===
"def"?this.rules.block.lheadingAfterDef:this.rules.block.lheading).exec(e);if(n){let r=n[1].trim();return!this.options.pedantic&&r.includes(`
`)&&(r=r.replace(this.rules.other.setextContinuationIndent,`
`)),{type:"heading",raw:H(n[0],`
`),depth:n[2].charAt(0)==="="?1:2,text:r,tokens:this.lexer.inline(r)}}}paragraph(e){let t=this.rules.block.paragraph.exec(e);if(t){let n=t[1].charAt(t[1].length-1)===`
`?t[1].slice(0,-1):t[1],r=n.indexOf(`
`)===-1&&n.charCodeAt(0)>32?n:n.replace(this.rules.other.leadingSpaceTabGlobal,"");return{type:"paragraph",raw:t[0],text:r,tokens:this.lexer.inline(r)}}}text(e){let t=this.rules.block.text.exec(e);if(t){
let n=t[0],r=t[0],s=this.rules.other.textIndentedContinuation.exec(e.slice(n.length));return s&&(n+=s[0],r+=s[0].replace(this.rules.other.codeRemoveIndent,"")),{type:"text",raw:n,text:r,tokens:this.lexer.
inline(r)}}}escape(e){if(e.charCodeAt(0)!==92)return;let t=this.rules.inline.escape.exec(e);if(t)return{type:"escape",raw:t[0],text:t[1]}}tag(e){if(e.charCodeAt(0)!==60)return;let t=this.rules.inline.
tag.exec(e);if(t)return!this.lexer.state.inLink&&this.rules.other.startATag.test(t[0])?this.lexer.state.inLink=true:this.lexer.state.inLink&&this.rules.other.endATag.test(t[0])&&(this.lexer.state.inLink=
false),!this.lexer.state.inRawBlock&&this.rules.other.startPreScriptTag.test(t[0])?this.lexer.state.inRawBlock=true:this.lexer.state.inRawBlock&&this.rules.other.endPreScriptTag.test(t[0])&&(this.lexer.
state.inRawBlock=false),{type:"html",raw:t[0],inLink:this.lexer.state.inLink,inRawBlock:this.lexer.state.inRawBlock,block:false,text:t[0]}}link(e){if(this.lexer.state.linkParenPossible===false)return;
let t=e.charCodeAt(0);if(t!==91&&t!==33)return;let n=this.rules.inline.link.exec(e);if(n){let r=n[0].charAt(0)==="!"?2:1;if(!this.options.pedantic&&Ot(e,n[1],r,this.rules))return;let s=n[2].trim();if(!this.
options.pedantic&&this.rules.other.startAngleBracket.test(s)){if(!this.rules.other.endAngleBracket.test(s))return;let c=H(s.slice(0,-1),"\\");if((s.length-c.length)%2===0)return}else{let c=Ne(n[2],"()");
if(c===-2)return;if(c>-1){let u=(n[0].charAt(0)==="!"?5:4)+n[1].length+c;n[2]=n[2].substring(0,c),n[0]=n[0].substring(0,u).trim(),n[3]=""}}let i=H(n[0].slice(0,-1),"\\");if((n[0].length-i.length)%2===
0)return;let o=n[2],l="";if(this.options.pedantic){let c=this.rules.other.pedanticHrefTitle.exec(o);c&&(o=c[1],l=c[3])}else l=n[3]?n[3].slice(1,-1):"";return this.options.pedantic&&(o=o.trim()),this.rules.
other.startAngleBracket.test(o)&&(this.options.pedantic&&!this.rules.other.endAngleBracket.test(s)?o=o.slice(1):o=o.slice(1,-1)),bt(n,{href:o&&o.replace(this.rules.inline.anyPunctuation,"$1"),title:l&&
l.replace(this.rules.inline.anyPunctuation,"$1")},n[0],this.lexer,this.rules)}}reflink(e,t){let n=e.charCodeAt(0);if(n!==91&&n!==33)return;let r;if((r=this.rules.inline.reflink.exec(e))||(r=this.rules.
inline.nolink.exec(e))){let s=r[0].charAt(0)==="!"?2:1;if(!this.options.pedantic&&Ot(e,r[1],s,this.rules))return;let i=t[ae(r[2]||r[1],this.options.pedantic)];if(!i){let o=r[0].charAt(0);return{type:"\
text",raw:o,text:o}}return bt(r,i,r[0],this.lexer,this.rules)}}emStrong(e,t,n=""){let r=this.rules.inline.emStrongLDelim.exec(e);if(!r||!r[1]&&!r[2]&&!r[3]&&!r[4])return;let s=r[0][0],i=n===s,o=t.length-
e.length,l=o;for(;!this.options.pedantic&&l>0&&t[l-1]===s;)l--;let c=[...t.slice(Math.max(0,l-2),l)].at(-1)??"",p=c==="*"||c==="_"||this.rules.inline.punctuation.test(c);l<o&&(n=c);let u=l<o?p:n==="*"||
n==="_"||this.rules.inline.punctuation.test(n);if(r[4]&&this.rules.other.unicodeAlphaNumeric.test(n))return;let x=r[1]||r[3]||"";if(!x||!n||u){let b=[...r[0]].length-1,f,k,h=b,R=0,d=0,m=0,w=0,T8=s==="\
*"?"_":"*",z=o-l+b,M=!this.options.pedantic&&!!c.trim()&&(!!x||s==="*"&&!p);if(s!=="*"&&s!=="_")return;let A=s==="*"?this.rules.inline.emStrongRDelimAst:this.rules.inline.emStrongRDelimUnd,$=Re(this,t,
s),q=t.length-e.length+b;if($<q)return;t=t.slice(-1*e.length+b);let le=$-q;for(A.lastIndex=0;(r=A.exec(t))!==null&&!(r.index>le);){if(f=r[1]||r[2]||r[3]||r[4]||r[5]||r[6],!f)continue;k=[...f].length;let G=k>
h-b,C=k<=d&&!!((m+k)%3||!(m%3||k%3));if(C){for(;w<r.index&&t[w]!==T8;)w++;C=w>=r.index}if(r[3]||r[4]){h+=k;continue}else if((r[5]||r[6]||M&&G)&&z%3&&!((z+k)%3)){if(i&&(r[5]||r[6]))break;C?(R-=k,d-=k):
(R+=k,!this.options.pedantic&&(r[5]||r[6])&&(d+=k,m=k));continue}if(C&&h<=k)break;if(h-=k,G&&(d=0),h>0)continue;k=Math.min(k,k+h+R);let D=[...r[0]][0].length,Q=e.slice(0,b+r.index+D+k);if(Math.min(b,k)%
2){let K=Q.slice(1,-1);return{type:"em",raw:Q,text:K,tokens:this.lexer.inlineTokens(K)}}let U=Q.slice(2,-2);return{type:"strong",raw:Q,text:U,tokens:this.lexer.inlineTokens(U)}}}}codespan(e){if(e.charCodeAt(
0)!==96)return;let t=this.rules.inline.code.exec(e);if(t){let n=t[2].replace(this.rules.other.newLineCharGlobal," "),r=this.rules.other.nonSpaceChar.test(n),s=this.rules.other.startingSpaceChar.test(n)&&
this.rules.other.endingSpaceChar.test(n);return r&&s&&(n=n.substring(1,n.length-1)),{type:"codespan",raw:t[0],text:n}}}br(e){let t=e.charCodeAt(0);if(t!==32&&t!==92&&t!==10)return;let n=this.rules.inline.
br.exec(e);if(n)return{type:"br",raw:n[0]}}del(e,t,n=""){if(e.charCodeAt(0)!==126)return;let r=this.rules.inline.delLDelim.exec(e);if(!r)return;if(!(r[1]||"")||!n||this.rules.inline.punctuation.test(n)){
let i=[...r[0]].length-1,o,l,c=i,p=this.rules.inline.delRDelim,u=Oe(this,t),x=t.length-e.length+i;if(u<x)return;t=t.slice(-1*e.length+i);let b=u-x;for(p.lastIndex=0;(r=p.exec(t))!==null&&!(r.index>b);){
if(o=r[1]||r[2]||r[3]||r[4]||r[5]||r[6],!o||(l=[...o].length,l!==i))continue;if(r[3]||r[4]){c+=l;continue}if(c-=l,c>0)continue;l=Math.min(l,l+c);let f=[...r[0]][0].length,k=e.slice(0,i+r.index+f+l),h=k.
slice(i,-i);return{type:"del",raw:k,text:h,tokens:this.lexer.inlineTokens(h)}}}}autolink(e){if(e.charCodeAt(0)!==60)return;let t=this.rules.inline.autolink.exec(e);if(t){let n,r;return t[2]==="@"?(n=t[1],
r="mailto:"+n):(n=t[1],r=n),{type:"link",raw:t[0],text:n,href:r,autolink:true,tokens:[{type:"text",raw:n,text:n}]}}}url(e){let t;if(t=this.rules.inline.url.exec(e)){let n,r;if(t[2]==="@")n=t[0],r="mai\
lto:"+n;else{let s;do s=t[0],t[0]=this.rules.inline._backpedal.exec(t[0])?.[0]??"";while(s!==t[0]);n=t[0],t[1]==="www."?r="http://"+t[0]:r=t[0]}return{type:"link",raw:t[0],text:n,href:r,autolink:true,
tokens:[{type:"text",raw:n,text:n}]}}}inlineText(e){return ve(e,this.rules.inline.text,this.lexer.state.inRawBlock)}};_=class a{tokens;options;state;inlineQueue;tokenizer;constructor(e){this.tokens=[],
this.tokens.links=Object.create(null),this.options=e||E,this.options.tokenizer=this.options.tokenizer||new L,this.tokenizer=this.options.tokenizer,this.tokenizer.options=this.options,this.tokenizer.lexer=
this,this.inlineQueue=[],this.state={inLink:false,inRawBlock:false,linkEmitted:false,linkParenPossible:true,top:true,inBlockquote:false};let t={other:O,block:ge.normal,inline:ie.normal};this.options.pedantic?
(t.block=ge.pedantic,t.inline=ie.pedantic):this.options.gfm&&(t.block=ge.gfm,this.options.breaks?t.inline=ie.breaks:t.inline=ie.gfm),this.tokenizer.rules=t}static get rules(){return{block:ge,inline:ie}}static lex(e,t){
return new a(t).lex(e)}static lexInline(e,t){let n=new a(t);return e.includes("\r")&&(e=e.replace(O.carriageReturn,`
`)),n.inlineTokens(e)}lex(e){e=e.replace(O.carriageReturn,`
`),this.blockTokens(e,this.tokens);for(let t=0;t<this.inlineQueue.length;t++){let n=this.inlineQueue[t];this.state.inRawBlock=false,this.inlineTokens(n.src,n.tokens)}return this.inlineQueue=[],this.tokens}blockTokens(e,t=[],n=false){
this.tokenizer.lexer=this;let r=this.state.lastToken;this.options.pedantic&&(e=e.replace(O.tabCharGlobal,"    ").replace(O.spaceLine,""));let s=1/0,i,o=this.options.gfm&&!this.options.pedantic&&this.tokenizer.
paragraph===L.prototype.paragraph;for(;e;){if(e.length<s)s=e.length;else{this.#r(e.charCodeAt(0));break}this.state.lastToken=t.at(-1);let l;if(this.options.extensions?.block?.some(p=>(l=p.call({lexer:this},
e,t))?(e=e.substring(l.raw.length),t.push(l),true):false))continue;if(l=this.tokenizer.space(e)){e=e.substring(l.raw.length);let p=t.at(-1);l.raw.length===1&&p!==void 0?p.raw+=`
`:t.push(l);continue}if(l=this.tokenizer.code(e)){e=e.substring(l.raw.length);let p=t.at(-1);p?.type==="paragraph"||p?.type==="text"?(p.raw+=(p.raw.endsWith(`
`)?"":`
`)+l.raw,p.text+=`
`+l.text,this.inlineQueue.at(-1).src=p.text):t.push(l);continue}if(l=this.tokenizer.fences(e)){e=e.substring(l.raw.length),t.push(l);continue}if(l=this.tokenizer.heading(e)){e=e.substring(l.raw.length),
t.push(l);continue}if(l=this.tokenizer.hr(e)){e=e.substring(l.raw.length),t.push(l);continue}if(l=this.tokenizer.blockquote(e)){e=e.substring(l.raw.length),t.push(l);continue}if(l=this.tokenizer.list(
e)){e=e.substring(l.raw.length),t.push(l);continue}if(l=this.tokenizer.html(e)){e=e.substring(l.raw.length),t.push(l);continue}if(l=this.tokenizer.def(e)){e=e.substring(l.raw.length);let p=t.at(-1);p?.
type==="paragraph"||p?.type==="text"?(p.raw+=(p.raw.endsWith(`
`)?"":`
`)+l.raw,p.text+=`
`+l.raw,this.inlineQueue.at(-1).src=p.text):(this.tokens.links[l.tag]||(this.tokens.links[l.tag]={href:l.href,title:l.title}),t.push(l));continue}if(l=this.tokenizer.table(e)){e=e.substring(l.raw.length),
t.push(l);continue}if(l=this.tokenizer.lheading(e)){e=e.substring(l.raw.length),t.push(l);continue}let c=e;if(this.options.extensions?.startBlock){let p=1/0,u=e.slice(1),x;this.options.extensions.startBlock.
forEach(b=>{x=b.call({lexer:this},u),typeof x=="number"&&x>=0&&(p=Math.min(p,x))}),p<1/0&&p>=0&&(c=e.substring(0,p+1))}if(this.state.top&&(l=this.tokenizer.paragraph(c))){let p=t.at(-1);(n||p===i&&o)&&
p?.type==="paragraph"?(p.raw+=(p.raw.endsWith(`
`)?"":`
`)+l.raw,p.text+=`
`+l.text,this.inlineQueue.pop(),this.inlineQueue.at(-1).src=p.text,i=p):(t.push(l),i=l),n=c.length!==e.length,e=e.substring(l.raw.length);continue}if(l=this.tokenizer.text(e)){e=e.substring(l.raw.length);
let p=t.at(-1);p?.type==="text"?(p.raw+=(p.raw.endsWith(`
`)?"":`
`)+l.raw,p.text+=`
`+l.text,this.inlineQueue.pop(),this.inlineQueue.at(-1).src=p.text):t.push(l);continue}if(e){this.#r(e.charCodeAt(0));break}}return this.state.top=true,this.state.lastToken=r,t}inline(e,t=[]){return this.
inlineQueue.push({src:e,tokens:t}),t}#e(e){if(!e.includes("["))return false;let t=this.tokenizer.rules.inline.link;for(let n of e.matchAll(this.tokenizer.rules.inline.blockSkip))if(t.test(n[0])&&e.charAt(
n.index-1)!=="!")return true;for(let n of e.matchAll(this.tokenizer.rules.inline.reflinkSearch)){let r=n[0],s=r.lastIndexOf("[");if(!(r.charAt(0)==="!"||!Object.hasOwn(this.tokens.links,ae(r.slice(s+1,
-1),this.options.pedantic)))&&!(s>1&&this.#e(r.slice(1,s-1))))return true}return false}inlineTokens(e,t=[]){this.tokenizer.lexer=this;let n=this.state.linkParenPossible;this.state.linkParenPossible=e.
includes(")");try{return this.#t(e,t)}finally{this.state.linkParenPossible=n}}#t(e,t){let n=e.includes("*")||e.includes("_")||e.includes("~"),r=n||this.options.hooks?.emStrongMask||this.tokenizer.emStrong!==
L.prototype.emStrong||this.tokenizer.del!==L.prototype.del?this.#i(e):e;if(!n)return this.#n(e,r,t);kt(this.tokenizer,r);try{return this.#n(e,r,t)}finally{xt(this.tokenizer)}}#n(e,t,n){let r=this.tokenizer.
url===L.prototype.url&&this.tokenizer.inlineText===L.prototype.inlineText&&ht(this.tokenizer.rules.inline),s=e.length,i=r&&e.includes("@")?e.matchAll(r.bare):void 0,o=i?.next().value,l=false,c="",p=1/
0;for(;e;){if(e.length<p)p=e.length;else{this.#r(e.charCodeAt(0));break}l||(c=""),l=false;let u;if(this.options.extensions?.inline?.some(h=>(u=h.call({lexer:this},e,n))?(e=e.substring(u.raw.length),n.
push(u),true):false))continue;if(u=this.tokenizer.escape(e)){e=e.substring(u.raw.length),n.push(u);continue}if(u=this.tokenizer.tag(e)){e=e.substring(u.raw.length),n.push(u);continue}if(u=this.tokenizer.
link(e)){e=e.substring(u.raw.length),n.push(u);continue}if(u=this.tokenizer.reflink(e,this.tokens.links)){e=e.substring(u.raw.length);let h=n.at(-1);u.type==="text"&&h?.type==="text"?(h.raw+=u.raw,h.text+=
u.text):n.push(u);continue}let x=e[0];if(x==="*"||x==="_"){let h=t.length-e.length;if(Re(this.tokenizer,t,x)<=h){let d=1;for(;d<e.length&&e.charCodeAt(d)===x.charCodeAt(0);)d++;let m=e.substring(0,d),
w=n.at(-1);w?.type==="text"&&!!w.escaped===this.state.inRawBlock?(w.raw+=m,w.text+=m):n.push({type:"text",raw:m,text:m,escaped:this.state.inRawBlock}),e=e.substring(d),c=x,l=true;continue}}else if(x===
"~"){let h=t.length-e.length;if(Oe(this.tokenizer,t)<=h){let d=1;for(;d<e.length&&e.charCodeAt(d)===126;)d++;let m=e.substring(0,d),w=n.at(-1);w?.type==="text"&&!!w.escaped===this.state.inRawBlock?(w.
raw+=m,w.text+=m):n.push({type:"text",raw:m,text:m,escaped:this.state.inRawBlock}),e=e.substring(d),c=x,l=true;continue}}if(u=this.tokenizer.emStrong(e,t,c)){e=e.substring(u.raw.length),n.push(u);continue}
if(u=this.tokenizer.codespan(e)){e=e.substring(u.raw.length),n.push(u);continue}if(u=this.tokenizer.br(e)){e=e.substring(u.raw.length),n.push(u);continue}if(u=this.tokenizer.del(e,t,c)){e=e.substring(
u.raw.length),n.push(u);continue}if(u=this.tokenizer.autolink(e)){e=e.substring(u.raw.length),n.push(u);continue}let b=1/0,f=1/0;if(i&&!this.state.inLink){let h=s-e.length;for(;o&&o.index+o[0].length<=
h;)o=i.next().value;o&&(b=o.index+o[1].length-h,f=o.index+o[0].length-h)}if(!this.state.inLink&&(!r||b<=0||r.urlStart.test(e))&&(u=this.tokenizer.url(e))){e=e.substring(u.raw.length),n.push(u);continue}
let k=e;if(this.options.extensions?.startInline){let h=1/0,R=e.slice(1),d;this.options.extensions.startInline.forEach(m=>{d=m.call({lexer:this},R),typeof d=="number"&&d>=0&&(h=Math.min(h,d))}),h<1/0&&
h>=0&&(k=e.substring(0,h+1))}if(b>0&&f<k.length&&(k=k.slice(0,b)),u=r?ve(k,r.text,this.state.inRawBlock):this.tokenizer.inlineText(k),u){if(e=e.substring(u.raw.length),u.raw.slice(-1)!=="_"){let R=u.raw,
d=R.charCodeAt(R.length-1);c=d>=56320&&d<=57343&&R.length>=2&&R.charCodeAt(R.length-2)>=55296&&R.charCodeAt(R.length-2)<=56319?R.slice(-2):R.slice(-1)}l=true;let h=n.at(-1);h?.type==="text"?(h.raw+=u.
raw,h.text+=u.text):n.push(u);continue}if(e){this.#r(e.charCodeAt(0));break}}return n}#s(e,t){let{blockSkip:n,tag:r,autolink:s}=this.tokenizer.rules.inline,i="",o=0,l,c=t.lastIndexOf(">"),p;for(n.lastIndex=
0;l=n.exec(e);){let u=l.index+(l[2]?l[2].length:0),x=l.index+l[0].length;if(e.charAt(u)==="<"){if(l[0]==="<"&&(p??=[t.lastIndexOf("-->"),t.lastIndexOf("?>"),t.lastIndexOf("]]>")]),u>c||p&&l[0]==="<"&&
(t.startsWith("<!--",u)&&p[0]<u||t.startsWith("<?",u)&&p[1]<u||t.startsWith("<![CDATA[",u)&&p[2]<u)){n.lastIndex=u+1;continue}let b=t.slice(u),f=r.exec(b)||s.exec(b);if(!f){n.lastIndex=u+1;continue}x=
u+f[0].length,n.lastIndex=x}i+=e.slice(o,u)+"["+"a".repeat(x-u-2)+"]",o=x}return i+e.slice(o)}#i(e){let t=e;if(this.tokens.links&&e.includes("[")){let n=this.tokenizer.rules.inline.reflinkSearch,r=s=>{
let i=s.lastIndexOf("[");if(!Object.hasOwn(this.tokens.links,ae(s.slice(i+1,-1),this.options.pedantic)))return s;if(i>1&&s.charAt(0)!=="!"){let o=s.slice(1,i-1);if(this.#e(o))return"["+o.replace(n,r)+
"]["+"a".repeat(s.length-i-2)+"]"}return"["+"a".repeat(s.length-2)+"]"};t=t.replace(n,r)}return t=t.replace(this.tokenizer.rules.inline.anyPunctuationOutsideCode,(n,r,s)=>s?"+".repeat(n.length):r?r+n.
slice(r.length,-r.length).replaceAll("`","+")+r:n),t=this.#s(t,e),t=this.options.hooks?.emStrongMask?.call({lexer:this},t)??t,t}#r(e){let t="Infinite loop on byte: "+e;if(this.options.silent)console.error(
t);else throw new Error(t)}};j=class{options;parser;constructor(e){this.options=e||E}space(e){return""}code({text:e,lang:t,escaped:n}){let r=(t||"").trim().match(O.notSpaceStart)?.[0],s=e?e.replace(O.
endingNewline,"")+`
`:"";return r?'<pre><code class="language-'+S(r)+'">'+(n?s:S(s,true))+`</code></pre>
`:"<pre><code>"+(n?s:S(s,true))+`</code></pre>
`}blockquote({tokens:e}){return`<blockquote>
${this.parser.parse(e)}</blockquote>
`}html({text:e}){return e}def(e){return""}heading({tokens:e,depth:t}){return`<h${t}>${this.parser.parseInline(e)}</h${t}>
`}hr(e){return`<hr>
`}list(e){let t=e.ordered,n=e.start,r="";for(let o=0;o<e.items.length;o++){let l=e.items[o];r+=this.listitem(l)}let s=t?"ol":"ul",i=t&&n!==1?' start="'+n+'"':"";return"<"+s+i+`>
`+r+"</"+s+`>
`}listitem(e){return`<li>${this.parser.parse(e.tokens)}</li>
`}checkbox({checked:e}){return"<input "+(e?'checked="" ':"")+'disabled="" type="checkbox"> '}paragraph({tokens:e}){return`<p>${this.parser.parseInline(e)}</p>
`}table(e){let t="",n="";for(let s=0;s<e.header.length;s++)n+=this.tablecell(e.header[s]);t+=this.tablerow({text:n});let r="";for(let s=0;s<e.rows.length;s++){let i=e.rows[s];n="";for(let o=0;o<i.length;o++)
n+=this.tablecell(i[o]);r+=this.tablerow({text:n})}return r&&(r=`<tbody>${r}</tbody>`),`<table>
<thead>
`+t+`</thead>
`+r+`</table>
`}tablerow({text:e}){return`<tr>
${e}</tr>
`}tablecell(e){let t=this.parser.parseInline(e.tokens),n=e.header?"th":"td";return(e.align?`<${n} align="${e.align}">`:`<${n}>`)+t+`</${n}>
`}strong({tokens:e}){return`<strong>${this.parser.parseInline(e)}</strong>`}em({tokens:e}){return`<em>${this.parser.parseInline(e)}</em>`}codespan({text:e}){return`<code>${S(e,true)}</code>`}br(e){return"\
<br>"}del({tokens:e}){return`<del>${this.parser.parseInline(e)}</del>`}link({href:e,title:t,text:n,tokens:r,autolink:s}){let i=s?S(n,true):this.parser.parseInline(r),o=He(e);if(o===null)return i;e=S(o,
s);let l='<a href="'+e+'"';return t&&(l+=' title="'+S(t)+'"'),l+=">"+i+"</a>",l}image({href:e,title:t,text:n,tokens:r}){r&&(n=this.parser.parseInline(We(r),this.parser.textRenderer));let s=He(e);if(s===
null)return S(n);e=s;let i=`<img src="${S(e)}" alt="${S(n)}"`;return t&&(i+=` title="${S(t)}"`),i+=">",i}text(e){return"tokens"in e&&e.tokens?this.parser.parseInline(e.tokens):"escaped"in e&&e.escaped?
e.text:S(e.text)}};F=class{parser;strong({text:e,tokens:t}){return t?this.parser.parseInline(t,this):e}em({text:e,tokens:t}){return t?this.parser.parseInline(t,this):e}codespan({text:e}){return e}del({
text:e,tokens:t}){return t?this.parser.parseInline(t,this):e}html({text:e}){return e}text({text:e}){return e}link({text:e,tokens:t}){return t?this.parser.parseInline(t,this):e}image({text:e,tokens:t}){
return t?this.parser.parseInline(t,this):e}br(){return`
`}checkbox({raw:e}){return e}};I=class a2{options;renderer;textRenderer;constructor(e){this.options=e||E,this.options.renderer=this.options.renderer||new j,this.renderer=this.options.renderer,this.renderer.
options=this.options,this.renderer.parser=this,this.textRenderer=new F,this.textRenderer.parser=this}static parse(e,t){return new a2(t).parse(e)}static parseInline(e,t){return new a2(t).parseInline(e)}parse(e){
this.renderer.parser=this;let t="";for(let n=0;n<e.length;n++){let r=e[n],s=this.options.extensions?.renderers;if(s&&Object.hasOwn(s,r.type)&&s[r.type]){let o=r,l=s[o.type].call({parser:this},o);if(l!==
false||!["space","hr","heading","code","table","blockquote","list","checkbox","html","def","paragraph","text"].includes(o.type)){t+=l===false?"":l??"";continue}}let i=r;switch(i.type){case"space":{t+=
this.renderer.space(i);break}case"hr":{t+=this.renderer.hr(i);break}case"heading":{t+=this.renderer.heading(i);break}case"code":{t+=this.renderer.code(i);break}case"table":{t+=this.renderer.table(i);break}case"\
blockquote":{t+=this.renderer.blockquote(i);break}case"list":{t+=this.renderer.list(i);break}case"checkbox":{t+=this.renderer.checkbox(i);break}case"html":{t+=this.renderer.html(i);break}case"def":{t+=
this.renderer.def(i);break}case"paragraph":{t+=this.renderer.paragraph(i);break}case"text":{t+=this.renderer.text(i);break}default:{let o='Token with "'+i.type+'" type was not found.';if(this.options.
silent)return console.error(o),"";throw new Error(o)}}}return t}parseInline(e,t=this.renderer){t.parser=this;let n="";for(let r=0;r<e.length;r++){let s=e[r],i=this.options.extensions?.renderers;if(i&&
Object.hasOwn(i,s.type)&&i[s.type]){let l=i[s.type].call({parser:this},s);if(l!==false||!["escape","html","link","image","checkbox","strong","em","codespan","br","del","text"].includes(s.type)){n+=l===
false?"":l??"";continue}}let o=s;switch(o.type){case"escape":{n+=t.text(o);break}case"html":{n+=t.html(o);break}case"link":{n+=t.link(o);break}case"image":{n+=t.image(o);break}case"checkbox":{n+=t.checkbox(
o);break}case"strong":{n+=t.strong(o);break}case"em":{n+=t.em(o);break}case"codespan":{n+=t.codespan(o);break}case"br":{n+=t.br(o);break}case"del":{n+=t.del(o);break}case"text":{n+=t.text(o);break}default:{
let l='Token with "'+o.type+'" type was not found.';if(this.options.silent)return console.error(l),"";throw new Error(l)}}}return n}};B=class{options;block;constructor(e){this.options=e||E}static passThroughHooks=new Set(
["preprocess","postprocess","processAllTokens","emStrongMask"]);static passThroughHooksRespectAsync=new Set(["preprocess","postprocess","processAllTokens"]);preprocess(e){return e}postprocess(e){return e}processAllTokens(e){
return e}emStrongMask(e){return e}provideLexer(e=this.block){return e?_.lex:_.lexInline}provideParser(e=this.block){return e?I.parse:I.parseInline}};In=new Set(["options","parser"]);Cn=new Set(["optio\
ns","rules","lexer"]);$n=new Set(["options","block"]);fe=class{#e=0;defaults=ne();options=this.setOptions;parse=this.#t(true);parseInline=this.#t(false);Parser=I;Renderer=j;TextRenderer=F;Lexer=_;Tokenizer=L;Hooks=B;constructor(...e){
this.use(...e)}walkTokens(e,t){return this.walkTokensWithExtensions(e,t,this.defaults.extensions)}walkTokensWithExtensions(e,t,n){let r=[];for(let s of e)switch(X(r,t.call(this,s)),s.type){case"table":{
let i=s;for(let o of i.header)X(r,this.walkTokensWithExtensions(o.tokens,t,n));for(let o of i.rows)for(let l of o)X(r,this.walkTokensWithExtensions(l.tokens,t,n));break}case"list":{let i=s;X(r,this.walkTokensWithExtensions(
i.items,t,n));break}default:{let i=s,o=n?.childTokens&&Object.hasOwn(n.childTokens,i.type)?n.childTokens[i.type]:void 0;o?o.forEach(l=>{if(i[l]){let c=i[l].flat(1/0);X(r,this.walkTokensWithExtensions(
c,t,n))}}):i.tokens&&X(r,this.walkTokensWithExtensions(i.tokens,t,n))}}return r}use(...e){let t=this.defaults.extensions||{renderers:Object.create(null),childTokens:Object.create(null)};return e.forEach(
n=>{let r={...n};if(r.async=this.defaults.async||r.async||false,n.extensions&&(n.extensions.forEach(s=>{if(!s.name)throw new Error("extension name required");if("renderer"in s&&s.renderer){let i=s.renderer,
o=t.renderers[s.name];o?t.renderers[s.name]=function(...l){let c=i.apply(this,l);return c===false&&(c=o.apply(this,l)),c}:t.renderers[s.name]=i}if("tokenizer"in s&&s.tokenizer){if(!s.level||s.level!==
"block"&&s.level!=="inline")throw new Error("extension level must be 'block' or 'inline'");let i=t[s.level];i?i.unshift(s.tokenizer):t[s.level]=[s.tokenizer],s.start&&(s.level==="block"?t.startBlock?t.
startBlock.push(s.start):t.startBlock=[s.start]:s.level==="inline"&&(t.startInline?t.startInline.push(s.start):t.startInline=[s.start]))}"childTokens"in s&&s.childTokens&&(t.childTokens[s.name]=s.childTokens)}),
r.extensions=t),n.renderer){let s=this.defaults.renderer||new j(this.defaults);for(let i in n.renderer){if(!(i in s)||i in Object.prototype)throw new Error(`renderer '${i}' does not exist`);if(In.has(
i))continue;let o=i,l=n.renderer[o];if(l===void 0)continue;let c=s[o];s[o]=(...p)=>{let u=l.apply(s,p);return u===false&&(u=c.apply(s,p)),u===false?"":u??""}}r.renderer=s}if(n.tokenizer){let s=this.defaults.
tokenizer||new L(this.defaults);for(let i in n.tokenizer){if(!(i in s)||i in Object.prototype)throw new Error(`tokenizer '${i}' does not exist`);if(Cn.has(i))continue;let o=i,l=n.tokenizer[o];if(l===void 0)
continue;let c=s[o];s[o]=(...p)=>{let u=l.apply(s,p);return u===false&&(u=c.apply(s,p)),u}}r.tokenizer=s}if(n.hooks){let s=this.defaults.hooks||new B;for(let i in n.hooks){if(!(i in s)||i in Object.prototype)
throw new Error(`hook '${i}' does not exist`);if($n.has(i))continue;let o=i,l=n.hooks[o];if(l===void 0)continue;let c=s[o];if(B.passThroughHooks.has(i)){let p=B.passThroughHooksRespectAsync.has(i);s[o]=
function(u){let x=(this&&typeof this=="object"?"options"in this&&this.options?this:"lexer"in this?this.lexer?.options?.hooks:void 0:void 0)??s;if(p&&x.options.async)return(async()=>{let f=await l.call(
x,u);return c.call(x,f)})();let b=l.call(x,u);return c.call(x,b)}}else s[o]=function(...p){let u=this&&typeof this=="object"&&this.options?this:s;if(u.options.async)return(async()=>{let b=await l.apply(
u,p);return b===false&&(b=await c.apply(u,p)),b})();let x=l.apply(u,p);return x===false&&(x=c.apply(u,p)),x}}r.hooks=s}if(n.walkTokens){let s=this.defaults.walkTokens,i=n.walkTokens;r.walkTokens=function(o){
let l=[];return X(l,i.call(this,o)),s&&X(l,s.call(this,o)),l}}this.defaults={...this.defaults,...r}}),this}setOptions(e){return this.defaults={...this.defaults,...e},this}lexer(e,t){return _.lex(e,t??
this.defaults)}parser(e,t){return I.parse(e,t??this.defaults)}#t(e){return(n,r)=>{let s={...r},i={...this.defaults,...s},o=this.#n(!!i.silent,!!i.async);if(this.defaults.async===true&&s.async===false)
return o(new Error("marked(): The async option was set to true by an extension. Remove async: false from the parse options object to return a Promise."));if(typeof n>"u"||n===null)return o(new Error("\
marked(): input parameter is undefined or null"));if(typeof n!="string")return o(new Error("marked(): input parameter is of type "+Object.prototype.toString.call(n)+", string expected"));if(i.hooks&&((i.
async||this.#e||i.hooks!==this.defaults.hooks)&&Object.getPrototypeOf(i.hooks)===B.prototype&&(i.hooks=Object.assign(Object.create(B.prototype),i.hooks)),i.hooks.options=i,i.hooks.block=e),i.async)return(async()=>{
let c=i.hooks?await i.hooks.preprocess(n):n,u=await(i.hooks?await i.hooks.provideLexer(e):e?_.lex:_.lexInline)(c,i),x=i.hooks?await i.hooks.processAllTokens(u):u;i.walkTokens&&await Promise.all(this.walkTokensWithExtensions(
x,i.walkTokens,i.extensions));let f=await(i.hooks?await i.hooks.provideParser(e):e?I.parse:I.parseInline)(x,i);return i.hooks?await i.hooks.postprocess(f):f})().catch(o);let l=i.hooks;try{l&&(this.#e++,
n=l.preprocess(n));let p=(i.hooks?i.hooks.provideLexer(e):e?_.lex:_.lexInline)(n,i);i.hooks&&(p=i.hooks.processAllTokens(p)),i.walkTokens&&this.walkTokensWithExtensions(p,i.walkTokens,i.extensions);let x=(i.
hooks?i.hooks.provideParser(e):e?I.parse:I.parseInline)(p,i);return i.hooks&&(x=i.hooks.postprocess(x)),x}catch(c){return o(c)}finally{l&&this.#e--}}}#n(e,t){return n=>{let r=n instanceof Error?n:new Error(
String(n)),s=r.message+`
Please report this to https://github.com/markedjs/marked.`;if(e){let i="<p>An error occurred:</p><pre>"+S(s,true)+"</pre>";return t?Promise.resolve(i):i}try{r.message=s}catch{}if(t)return Promise.reject(
r);throw r}}};ee=new fe;P.options=P.setOptions=function(a3){return ee.setOptions(a3),P.defaults=ee.defaults,Se(P.defaults),P};P.getDefaults=ne;P.defaults=E;P.use=An;P.walkTokens=function(a3,e){return ee.
walkTokens(a3,e)};P.parseInline=Ln;P.Parser=I;P.parser=I.parse;P.Renderer=j;P.TextRenderer=F;P.Lexer=_;P.lexer=_.lex;P.Tokenizer=L;P.Hooks=B;P.parse=P;Tr=P.options;wr=P.setOptions;Pr=P.walkTokens;yr=P.
parseInline;Sr=P;_r=I.parse;Ir=_.lex}});var MAX_32_BITS,MAX_16_BITS,MAX_8_BITS,COMPRESSION_METHOD_DEFLATE,COMPRESSION_METHOD_DEFLATE_64,COMPRESSION_METHOD_STORE,COMPRESSION_METHOD_AES,LOCAL_FILE_HEADER_SIGNATURE,SPLIT_ZIP_FILE_SIGNATURE,TEMPORARY_SPLIT_ZIP_FILE_SIGNATURE,
DATA_DESCRIPTOR_RECORD_SIGNATURE,ARCHIVE_EXTRA_DATA_SIGNATURE,DIGITAL_SIGNATURE_RECORD_SIGNATURE,CENTRAL_FILE_HEADER_SIGNATURE,END_OF_CENTRAL_DIR_SIGNATURE,ZIP64_END_OF_CENTRAL_DIR_SIGNATURE,ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE,
CENTRAL_FILE_HEADER_LENGTH,END_OF_CENTRAL_DIR_LENGTH,ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH,ZIP64_END_OF_CENTRAL_DIR_LENGTH,ZIP64_END_OF_CENTRAL_DIR_TOTAL_LENGTH,DATA_DESCRIPTOR_RECORD_LENGTH,DATA_DESCRIPTOR_RECORD_ZIP_64_LENGTH,
DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH,SPLIT_ZIP_FILE_SIGNATURE_LENGTH,EXTRAFIELD_TYPE_ZIP64,EXTRAFIELD_TYPE_AES,EXTRAFIELD_TYPE_NTFS,EXTRAFIELD_TYPE_NTFS_TAG1,EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP,EXTRAFIELD_TYPE_UNICODE_PATH,
EXTRAFIELD_TYPE_UNICODE_COMMENT,EXTRAFIELD_TYPE_USDZ,EXTRAFIELD_TYPE_INFOZIP,EXTRAFIELD_TYPE_UNIX,EXTRAFIELD_TYPE_UNIX_TYPE1,EXTRAFIELD_TYPE_PKWARE_UNIX,BITFLAG_ENCRYPTED,BITFLAG_LEVEL,BITFLAG_LEVEL_MAX_MASK,
BITFLAG_LEVEL_FAST_MASK,BITFLAG_LEVEL_SUPER_FAST_MASK,BITFLAG_DATA_DESCRIPTOR,BITFLAG_COMPRESSED_PATCHED_DATA,BITFLAG_STRONG_ENCRYPTION,BITFLAG_LANG_ENCODING_FLAG,BITFLAG_MASKED_LOCAL_HEADERS,FILE_ATTR_MSDOS_DIR_MASK,
FILE_ATTR_MSDOS_READONLY_MASK,FILE_ATTR_MSDOS_HIDDEN_MASK,FILE_ATTR_MSDOS_SYSTEM_MASK,FILE_ATTR_MSDOS_ARCHIVE_MASK,FILE_ATTR_UNIX_TYPE_MASK,FILE_ATTR_UNIX_TYPE_DIR,FILE_ATTR_UNIX_TYPE_SYMLINK,FILE_ATTR_UNIX_TYPE_FILE,
FILE_ATTR_UNIX_EXECUTABLE_MASK,FILE_ATTR_UNIX_DEFAULT_MASK,FILE_ATTR_UNIX_SETUID_MASK,FILE_ATTR_UNIX_SETGID_MASK,FILE_ATTR_UNIX_STICKY_MASK,VERSION_STORE,VERSION_DEFLATE,VERSION_ZIP64,VERSION_AES,VERSION_MADE_BY_MSDOS,
VERSION_MADE_BY_UNIX,DIRECTORY_SIGNATURE,HEADER_SIZE,HEADER_OFFSET_VERSION,HEADER_OFFSET_SIGNATURE,HEADER_OFFSET_COMPRESSED_SIZE,HEADER_OFFSET_UNCOMPRESSED_SIZE,HEADER_OFFSET_FILENAME_LENGTH,HEADER_OFFSET_EXTRAFIELD_LENGTH,
LOCAL_HEADER_COMMON_OFFSET,MAX_DATE,MIN_DATE,UNDEFINED_VALUE,INFINITY_VALUE,ERR_LOCAL_FILE_HEADER_NOT_FOUND,ERR_OVERLAPPING_ENTRY,ERR_EXTRAFIELD_ZIP64_NOT_FOUND,UNDEFINED_TYPE,FUNCTION_TYPE,OBJECT_TYPE,
STRING_TYPE,NUMBER_TYPE,BOOLEAN_TYPE,EMPTY_UINT8_ARRAY,SYMBOL_ASYNC_DISPOSE;var init_constants=__esm({"node_modules/@zip.js/zip.js/lib/core/constants.js"(){MAX_32_BITS=4294967295;MAX_16_BITS=65535;MAX_8_BITS=
255;COMPRESSION_METHOD_DEFLATE=8;COMPRESSION_METHOD_DEFLATE_64=9;COMPRESSION_METHOD_STORE=0;COMPRESSION_METHOD_AES=99;LOCAL_FILE_HEADER_SIGNATURE=67324752;SPLIT_ZIP_FILE_SIGNATURE=134695760;TEMPORARY_SPLIT_ZIP_FILE_SIGNATURE=
808471376;DATA_DESCRIPTOR_RECORD_SIGNATURE=SPLIT_ZIP_FILE_SIGNATURE;ARCHIVE_EXTRA_DATA_SIGNATURE=134630224;DIGITAL_SIGNATURE_RECORD_SIGNATURE=84233040;CENTRAL_FILE_HEADER_SIGNATURE=33639248;END_OF_CENTRAL_DIR_SIGNATURE=
101010256;ZIP64_END_OF_CENTRAL_DIR_SIGNATURE=101075792;ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE=117853008;CENTRAL_FILE_HEADER_LENGTH=46;END_OF_CENTRAL_DIR_LENGTH=22;ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH=
20;ZIP64_END_OF_CENTRAL_DIR_LENGTH=56;ZIP64_END_OF_CENTRAL_DIR_TOTAL_LENGTH=END_OF_CENTRAL_DIR_LENGTH+ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH+ZIP64_END_OF_CENTRAL_DIR_LENGTH;DATA_DESCRIPTOR_RECORD_LENGTH=
12;DATA_DESCRIPTOR_RECORD_ZIP_64_LENGTH=20;DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH=4;SPLIT_ZIP_FILE_SIGNATURE_LENGTH=4;EXTRAFIELD_TYPE_ZIP64=1;EXTRAFIELD_TYPE_AES=39169;EXTRAFIELD_TYPE_NTFS=10;EXTRAFIELD_TYPE_NTFS_TAG1=
1;EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP=21589;EXTRAFIELD_TYPE_UNICODE_PATH=28789;EXTRAFIELD_TYPE_UNICODE_COMMENT=25461;EXTRAFIELD_TYPE_USDZ=6534;EXTRAFIELD_TYPE_INFOZIP=30837;EXTRAFIELD_TYPE_UNIX=30805;EXTRAFIELD_TYPE_UNIX_TYPE1=
22613;EXTRAFIELD_TYPE_PKWARE_UNIX=13;BITFLAG_ENCRYPTED=1;BITFLAG_LEVEL=6;BITFLAG_LEVEL_MAX_MASK=2;BITFLAG_LEVEL_FAST_MASK=4;BITFLAG_LEVEL_SUPER_FAST_MASK=6;BITFLAG_DATA_DESCRIPTOR=8;BITFLAG_COMPRESSED_PATCHED_DATA=
32;BITFLAG_STRONG_ENCRYPTION=64;BITFLAG_LANG_ENCODING_FLAG=2048;BITFLAG_MASKED_LOCAL_HEADERS=8192;FILE_ATTR_MSDOS_DIR_MASK=16;FILE_ATTR_MSDOS_READONLY_MASK=1;FILE_ATTR_MSDOS_HIDDEN_MASK=2;FILE_ATTR_MSDOS_SYSTEM_MASK=
4;FILE_ATTR_MSDOS_ARCHIVE_MASK=32;FILE_ATTR_UNIX_TYPE_MASK=61440;FILE_ATTR_UNIX_TYPE_DIR=16384;FILE_ATTR_UNIX_TYPE_SYMLINK=40960;FILE_ATTR_UNIX_TYPE_FILE=32768;FILE_ATTR_UNIX_EXECUTABLE_MASK=73;FILE_ATTR_UNIX_DEFAULT_MASK=
420;FILE_ATTR_UNIX_SETUID_MASK=2048;FILE_ATTR_UNIX_SETGID_MASK=1024;FILE_ATTR_UNIX_STICKY_MASK=512;VERSION_STORE=10;VERSION_DEFLATE=20;VERSION_ZIP64=45;VERSION_AES=51;VERSION_MADE_BY_MSDOS=20;VERSION_MADE_BY_UNIX=
768;DIRECTORY_SIGNATURE="/";HEADER_SIZE=30;HEADER_OFFSET_VERSION=0;HEADER_OFFSET_SIGNATURE=10;HEADER_OFFSET_COMPRESSED_SIZE=14;HEADER_OFFSET_UNCOMPRESSED_SIZE=18;HEADER_OFFSET_FILENAME_LENGTH=22;HEADER_OFFSET_EXTRAFIELD_LENGTH=
24;LOCAL_HEADER_COMMON_OFFSET=4;MAX_DATE=new Date(2107,11,31,23,59,58);MIN_DATE=new Date(1980,0,1);UNDEFINED_VALUE=void 0;INFINITY_VALUE=Infinity;ERR_LOCAL_FILE_HEADER_NOT_FOUND="Local file header not\
 found";ERR_OVERLAPPING_ENTRY="Overlapping entry found";ERR_EXTRAFIELD_ZIP64_NOT_FOUND="Zip64 extra field not found";UNDEFINED_TYPE="undefined";FUNCTION_TYPE="function";OBJECT_TYPE="object";STRING_TYPE=
"string";NUMBER_TYPE="number";BOOLEAN_TYPE="boolean";EMPTY_UINT8_ARRAY=new Uint8Array;SYMBOL_ASYNC_DISPOSE=Symbol.asyncDispose||Symbol()}});function checkFunctionOption(value){if(value&&typeof value!=FUNCTION_TYPE){throw new Error(ERR_INVALID_FUNCTION_OPTION)}return value}function checkReaderOptionsObject(readerOptions){if(readerOptions&&
(typeof readerOptions!=OBJECT_TYPE||Array.isArray(readerOptions))){throw new Error(ERR_INVALID_READER_OPTIONS)}return readerOptions}function checkSignalOption(signal){if(signal&&(typeof signal.addEventListener!=
FUNCTION_TYPE||typeof signal.aborted!=BOOLEAN_TYPE)){throw new Error(ERR_INVALID_SIGNAL)}return signal||UNDEFINED_VALUE}function throwIfAborted(signal){if(signal&&signal.aborted){throw signal.reason===
UNDEFINED_VALUE?new DOMException(ERR_ABORTED,ABORT_ERROR_NAME):signal.reason}}function checkPasswordOption(password,rawPassword){if(password&&typeof password!=STRING_TYPE||rawPassword&&!(rawPassword instanceof
Uint8Array)){throw new Error(ERR_INVALID_PASSWORD_TYPE)}}function checkPassThroughOption(passThrough){if(passThrough!==UNDEFINED_VALUE&&typeof passThrough!=BOOLEAN_TYPE&&passThrough!==PASS_THROUGH_COMPRESSED){
throw new Error(ERR_INVALID_PASS_THROUGH_VALUE)}return passThrough}function checkInteger(value,maxValue,errorMessage){if(!Number.isInteger(value)||value<0||value>maxValue){throw new Error(errorMessage)}}
function checkIntegerOption(value,maxValue,errorMessage){if(value!==UNDEFINED_VALUE){checkInteger(value,maxValue,errorMessage)}}function toNumber(value){return typeof value==STRING_TYPE&&value.trim()?
Number(value):value}var OPTION_FILENAME_ENCODING,OPTION_COMMENT_ENCODING,OPTION_DECODE_TEXT,OPTION_EXTRACT_PREPENDED_DATA,OPTION_EXTRACT_APPENDED_DATA,OPTION_PASSWORD,OPTION_RAW_PASSWORD,OPTION_PASS_THROUGH,
OPTION_SIGNAL,OPTION_CHECK_PASSWORD_ONLY,OPTION_CHECK_OVERLAPPING_ENTRY_ONLY,OPTION_CHECK_OVERLAPPING_ENTRY,OPTION_CHECK_AMBIGUITY,OPTION_CHECK_LOCAL_DIRECTORY,OPTION_CHECK_LOCAL_FILENAME,OPTION_CHECK_SIGNATURE,
OPTION_CHECK_CRC32,OPTION_CHECK_AUTHENTICATION_CODE,OPTION_USE_WEB_WORKERS,OPTION_USE_COMPRESSION_STREAM,OPTION_PREVENT_CLOSE,OPTION_ENCRYPTION_STRENGTH,OPTION_EXTENDED_TIMESTAMP,OPTION_NTFS_TIMESTAMP,
OPTION_KEEP_ORDER,OPTION_LEVEL,OPTION_BUFFERED_WRITE,OPTION_CREATE_TEMP_STREAM,OPTION_DATA_DESCRIPTOR_SIGNATURE,OPTION_USE_UNICODE_FILE_NAMES,OPTION_DATA_DESCRIPTOR,OPTION_SUPPORT_ZIP64_SPLIT_FILE,OPTION_ENCODE_TEXT,
OPTION_OFFSET,OPTION_USDZ,OPTION_UNIX_EXTRA_FIELD_TYPE,OPTION_LOCAL_EXTRA_FIELD,OPTION_CENTRAL_EXTRA_FIELD,OPTION_STRICTNESS,OPTION_FILENAME_VALIDATION,OPTION_NORMALIZE_FILENAME,OPTION_MAX_APPENDED_DATA_SIZE,
OPTION_DECRYPT_CENTRAL_DIRECTORY,OPTION_SIGN_CENTRAL_DIRECTORY,OPTION_ENTRY,TEXT_TYPE_FILENAME,TEXT_TYPE_COMMENT,STRICTNESS_STRICT,STRICTNESS_BALANCED,STRICTNESS_TOLERANT,PASS_THROUGH_COMPRESSED,ERR_INVALID_FUNCTION_OPTION,
ERR_INVALID_SIGNAL,ERR_INVALID_PASSWORD_TYPE,ERR_INVALID_PASS_THROUGH_VALUE,ERR_INVALID_READER_OPTIONS,ERR_ABORTED,ABORT_ERROR_NAME;var init_options=__esm({"node_modules/@zip.js/zip.js/lib/core/option\
s.js"(){init_constants();OPTION_FILENAME_ENCODING="filenameEncoding";OPTION_COMMENT_ENCODING="commentEncoding";OPTION_DECODE_TEXT="decodeText";OPTION_EXTRACT_PREPENDED_DATA="extractPrependedData";OPTION_EXTRACT_APPENDED_DATA=
"extractAppendedData";OPTION_PASSWORD="password";OPTION_RAW_PASSWORD="rawPassword";OPTION_PASS_THROUGH="passThrough";OPTION_SIGNAL="signal";OPTION_CHECK_PASSWORD_ONLY="checkPasswordOnly";OPTION_CHECK_OVERLAPPING_ENTRY_ONLY=
"checkOverlappingEntryOnly";OPTION_CHECK_OVERLAPPING_ENTRY="checkOverlappingEntry";OPTION_CHECK_AMBIGUITY="checkAmbiguity";OPTION_CHECK_LOCAL_DIRECTORY="checkLocalDirectory";OPTION_CHECK_LOCAL_FILENAME=
"checkLocalFilename";OPTION_CHECK_SIGNATURE="checkSignature";OPTION_CHECK_CRC32="checkCrc32";OPTION_CHECK_AUTHENTICATION_CODE="checkAuthenticationCode";OPTION_USE_WEB_WORKERS="useWebWorkers";OPTION_USE_COMPRESSION_STREAM=
"useCompressionStream";OPTION_PREVENT_CLOSE="preventClose";OPTION_ENCRYPTION_STRENGTH="encryptionStrength";OPTION_EXTENDED_TIMESTAMP="extendedTimestamp";OPTION_NTFS_TIMESTAMP="ntfsTimestamp";OPTION_KEEP_ORDER=
"keepOrder";OPTION_LEVEL="level";OPTION_BUFFERED_WRITE="bufferedWrite";OPTION_CREATE_TEMP_STREAM="createTempStream";OPTION_DATA_DESCRIPTOR_SIGNATURE="dataDescriptorSignature";OPTION_USE_UNICODE_FILE_NAMES=
"useUnicodeFileNames";OPTION_DATA_DESCRIPTOR="dataDescriptor";OPTION_SUPPORT_ZIP64_SPLIT_FILE="supportZip64SplitFile";OPTION_ENCODE_TEXT="encodeText";OPTION_OFFSET="offset";OPTION_USDZ="usdz";OPTION_UNIX_EXTRA_FIELD_TYPE=
"unixExtraFieldType";OPTION_LOCAL_EXTRA_FIELD="localExtraField";OPTION_CENTRAL_EXTRA_FIELD="centralExtraField";OPTION_STRICTNESS="strictness";OPTION_FILENAME_VALIDATION="filenameValidation";OPTION_NORMALIZE_FILENAME=
"normalizeFilename";OPTION_MAX_APPENDED_DATA_SIZE="maxAppendedDataSize";OPTION_DECRYPT_CENTRAL_DIRECTORY="decryptCentralDirectory";OPTION_SIGN_CENTRAL_DIRECTORY="signCentralDirectory";OPTION_ENTRY="en\
try";TEXT_TYPE_FILENAME="filename";TEXT_TYPE_COMMENT="comment";STRICTNESS_STRICT="strict";STRICTNESS_BALANCED="balanced";STRICTNESS_TOLERANT="tolerant";PASS_THROUGH_COMPRESSED="compressed";ERR_INVALID_FUNCTION_OPTION=
"Invalid option (must be a function)";ERR_INVALID_SIGNAL="Invalid signal (must be an AbortSignal instance)";ERR_INVALID_PASSWORD_TYPE="Invalid password (password must be a string, rawPassword must be \
a Uint8Array)";ERR_INVALID_PASS_THROUGH_VALUE="Invalid passThrough option (must be a boolean or 'compressed')";ERR_INVALID_READER_OPTIONS="Invalid readerOptions (must be an object)";ERR_ABORTED="The o\
peration was aborted";ABORT_ERROR_NAME="AbortError"}});function getConfiguration(){return config}function getChunkSize(config2){return normalizeChunkSize(config2.chunkSize)}function normalizeChunkSize(chunkSize){chunkSize=toNumber(chunkSize);return Number.
isInteger(chunkSize)&&chunkSize>=MINIMUM_PROPERTY_VALUE?Math.max(chunkSize,MINIMUM_CHUNK_SIZE):DEFAULT_CHUNK_SIZE}function checkConfiguration(configuration){const checkedConfiguration={};for(const propertyName of CONFIGURABLE_PROPERTY_NAMES){
const propertyValue=configuration[propertyName];if(propertyValue!==UNDEFINED_VALUE){checkedConfiguration[propertyName]=checkPropertyValue(propertyName,propertyValue)}}return checkedConfiguration}function checkPropertyValue(propertyName,propertyValue){
if(NUMBER_PROPERTY_NAMES.includes(propertyName)){propertyValue=toNumber(propertyValue);if(propertyName==PROPERTY_NAME_MAX_WORKERS&&(!Number.isInteger(propertyValue)||propertyValue<MINIMUM_PROPERTY_VALUE)){
throw new Error(ERR_INVALID_MAX_WORKERS)}}else if(FUNCTION_PROPERTY_NAMES.includes(propertyName)){checkFunctionOption(propertyValue)}else if(propertyName==PROPERTY_NAME_BASE_URI){if(propertyValue&&typeof propertyValue!=
STRING_TYPE){throw new Error(ERR_INVALID_BASE_URI)}}else if(URI_PROPERTY_NAMES.includes(propertyName)){if(propertyValue&&typeof propertyValue!=STRING_TYPE&&typeof propertyValue!=FUNCTION_TYPE){throw new Error(
ERR_INVALID_URI)}}return propertyValue}function normalizeConfiguration(configuration){configuration=configuration||{};const{CompressionStreamZlib,DecompressionStreamZlib}=configuration;if(CompressionStreamZlib===
UNDEFINED_VALUE&&DecompressionStreamZlib===UNDEFINED_VALUE){return configuration}const normalizedConfiguration=Object.assign({},configuration);if(normalizedConfiguration.CompressionStreamFallback===UNDEFINED_VALUE){
normalizedConfiguration.CompressionStreamFallback=CompressionStreamZlib}if(normalizedConfiguration.DecompressionStreamFallback===UNDEFINED_VALUE){normalizedConfiguration.DecompressionStreamFallback=DecompressionStreamZlib}
return normalizedConfiguration}function setDefaultConfiguration(configuration){const checkedConfiguration=checkConfiguration(normalizeConfiguration(configuration));Object.assign(DEFAULT_CONFIGURATION,
checkedConfiguration);Object.assign(config,checkedConfiguration)}var DEFAULT_CHUNK_SIZE,MINIMUM_CHUNK_SIZE,MINIMUM_PROPERTY_VALUE,ERR_INVALID_MAX_WORKERS,ERR_INVALID_BASE_URI,ERR_INVALID_URI,maxWorkers,
DEFAULT_CONFIGURATION,PROPERTY_NAME_MAX_WORKERS,PROPERTY_NAME_BASE_URI,URI_PROPERTY_NAMES,BOOLEAN_PROPERTY_NAMES,NUMBER_PROPERTY_NAMES,FUNCTION_PROPERTY_NAMES,CONFIGURABLE_PROPERTY_NAMES,config;var init_configuration=__esm(
{"node_modules/@zip.js/zip.js/lib/core/configuration.js"(){init_constants();init_options();DEFAULT_CHUNK_SIZE=256*1024;MINIMUM_CHUNK_SIZE=64;MINIMUM_PROPERTY_VALUE=1;ERR_INVALID_MAX_WORKERS="Invalid m\
axWorkers (must be an integer greater than 0)";ERR_INVALID_BASE_URI="Invalid baseURI (must be a string)";ERR_INVALID_URI="Invalid URI (must be a string or a function returning a string)";maxWorkers=2;
try{if(typeof navigator!=UNDEFINED_TYPE&&navigator.hardwareConcurrency){maxWorkers=navigator.hardwareConcurrency}}catch{}DEFAULT_CONFIGURATION={workerURI:"./core/web-worker-wasm.js",wasmURI:"./core/st\
reams/zlib-wasm/zlib-streams.wasm",chunkSize:DEFAULT_CHUNK_SIZE,maxWorkers,terminateWorkerTimeout:5e3,workerStarvationTimeout:5e3,workerStartupTimeout:5e3,useWebWorkers:true,useCompressionStream:true,
CompressionStream:typeof CompressionStream!=UNDEFINED_TYPE&&CompressionStream,DecompressionStream:typeof DecompressionStream!=UNDEFINED_TYPE&&DecompressionStream};PROPERTY_NAME_MAX_WORKERS="maxWorkers";
PROPERTY_NAME_BASE_URI="baseURI";URI_PROPERTY_NAMES=["wasmURI","workerURI"];BOOLEAN_PROPERTY_NAMES=["useCompressionStream","useWebWorkers"];NUMBER_PROPERTY_NAMES=["chunkSize",PROPERTY_NAME_MAX_WORKERS,
"terminateWorkerTimeout","workerStarvationTimeout","workerStartupTimeout"];FUNCTION_PROPERTY_NAMES=["createWorker","CompressionStream","DecompressionStream","CompressionStreamFallback","DecompressionS\
treamFallback"];CONFIGURABLE_PROPERTY_NAMES=[PROPERTY_NAME_BASE_URI,...URI_PROPERTY_NAMES,...BOOLEAN_PROPERTY_NAMES,...NUMBER_PROPERTY_NAMES,...FUNCTION_PROPERTY_NAMES];config={...DEFAULT_CONFIGURATION}}});function concat(first,second){const result=new Uint8Array(first.length+second.length);result.set(first);result.set(second,first.length);return result}function toExactUint8Array(array){return array.byteOffset||
array.byteLength!=array.buffer.byteLength?new Uint8Array(array):array}function getDataView(array){return new DataView(array.buffer,array.byteOffset,array.byteLength)}var init_array=__esm({"node_module\
s/@zip.js/zip.js/lib/core/util/array.js"(){}});function isErrorObject(error){return Boolean(error)&&typeof error=="object"}var init_error=__esm({"node_modules/@zip.js/zip.js/lib/core/util/error.js"(){}});var T,T0,T1,T2,T3,T4,T5,T6,T7,Crc32;var init_crc32=__esm({"node_modules/@zip.js/zip.js/lib/core/streams/codecs/crc32.js"(){T=[[],[],[],[],[],[],[],[]];for(let n=0;n<256;n++){let t=n;for(let j2=0;j2<8;j2++){
t=t&1?t>>>1^3988292384:t>>>1}T[0][n]=t}for(let n=0;n<256;n++){for(let k=1;k<8;k++){const previous=T[k-1][n];T[k][n]=previous>>>8^T[0][previous&255]}}[T0,T1,T2,T3,T4,T5,T6,T7]=T;Crc32=class{constructor(crc){
this.crc=crc||-1}append(data){let crc=this.crc|0;const length=data.length|0;let offset=0;if(length>=8&&data.buffer){const view=new DataView(data.buffer,data.byteOffset,length);const end=length-8;for(;offset<=
end;offset+=8){const a3=crc^view.getInt32(offset,true);const b=view.getInt32(offset+4,true);crc=T7[a3&255]^T6[a3>>>8&255]^T5[a3>>>16&255]^T4[a3>>>24&255]^T3[b&255]^T2[b>>>8&255]^T1[b>>>16&255]^T0[b>>>
24&255]}}for(;offset<length;offset++){crc=crc>>>8^T0[(crc^data[offset])&255]}this.crc=crc}get(){return~this.crc}}}});var Crc32Stream;var init_crc32_stream=__esm({"node_modules/@zip.js/zip.js/lib/core/streams/crc32-stream.js"(){init_crc32();Crc32Stream=class extends TransformStream{constructor(){let stream;const crc32=new Crc32;
super({transform(chunk,controller){crc32.append(chunk);controller.enqueue(chunk)},flush(){const value=new Uint8Array(4);const dataView=new DataView(value.buffer);dataView.setUint32(0,crc32.get());stream.
value=value}});stream=this}}}});function encodeText(value){if(typeof TextEncoder==UNDEFINED_TYPE){value=unescape(encodeURIComponent(value));const result=new Uint8Array(value.length);for(let i=0;i<result.length;i++){result[i]=value.charCodeAt(
i)}return result}else{return new TextEncoder().encode(value)}}var init_encode_text=__esm({"node_modules/@zip.js/zip.js/lib/core/util/encode-text.js"(){init_constants()}});function createEngine(key,authenticationKey){initTables();const roundKeys=new Int32Array(ROUND_KEYS_LENGTH);const rounds=expandKey(key,roundKeys);const keystream=new Int32Array(BLOCK_LENGTH/4);const hmac=createHmac(
authenticationKey);let counter0=0;let counter1=0;let counter2=0;let counter3=0;return{process(data,decrypt2){if(decrypt2){hmac.update(data,0,data.length)}encrypt2(data);if(!decrypt2){hmac.update(data,
0,data.length)}},digest(){return hmac.digest()}};function encrypt2(data){const view=new DataView(data.buffer,data.byteOffset,data.byteLength);const length=data.length;let offset=0;for(;offset+BLOCK_LENGTH<=
length;offset+=BLOCK_LENGTH){nextKeystream();view.setInt32(offset,view.getInt32(offset)^keystream[0]);view.setInt32(offset+4,view.getInt32(offset+4)^keystream[1]);view.setInt32(offset+8,view.getInt32(
offset+8)^keystream[2]);view.setInt32(offset+12,view.getInt32(offset+12)^keystream[3])}if(offset<length){nextKeystream();for(let indexByte=0;offset<length;offset++,indexByte++){data[offset]^=keystream[indexByte>>
2]>>>24-8*(indexByte&3)}}}function nextKeystream(){counter0=counter0+1|0;if(!counter0){counter1=counter1+1|0;if(!counter1){counter2=counter2+1|0;if(!counter2){counter3=counter3+1|0}}}let s0=swapBytes(
counter0)^roundKeys[0];let s1=swapBytes(counter1)^roundKeys[1];let s2=swapBytes(counter2)^roundKeys[2];let s3=swapBytes(counter3)^roundKeys[3];let t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&
255]^roundKeys[4];let t1=T02[s1>>>24]^T12[s2>>>16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[5];let t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[6];let t3=T02[s3>>>24]^T12[s0>>>
16&255]^T22[s1>>>8&255]^T32[s2&255]^roundKeys[7];s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[8];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[9];s2=
T02[t2>>>24]^T12[t3>>>16&255]^T22[t0>>>8&255]^T32[t1&255]^roundKeys[10];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[11];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&
255]^roundKeys[12];t1=T02[s1>>>24]^T12[s2>>>16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[13];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[14];t3=T02[s3>>>24]^T12[s0>>>16&255]^
T22[s1>>>8&255]^T32[s2&255]^roundKeys[15];s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[16];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[17];s2=T02[t2>>>
24]^T12[t3>>>16&255]^T22[t0>>>8&255]^T32[t1&255]^roundKeys[18];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[19];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&255]^roundKeys[20];
t1=T02[s1>>>24]^T12[s2>>>16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[21];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[22];t3=T02[s3>>>24]^T12[s0>>>16&255]^T22[s1>>>8&255]^T32[s2&
255]^roundKeys[23];s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[24];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[25];s2=T02[t2>>>24]^T12[t3>>>16&255]^
T22[t0>>>8&255]^T32[t1&255]^roundKeys[26];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[27];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&255]^roundKeys[28];t1=T02[s1>>>
24]^T12[s2>>>16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[29];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[30];t3=T02[s3>>>24]^T12[s0>>>16&255]^T22[s1>>>8&255]^T32[s2&255]^roundKeys[31];
s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[32];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[33];s2=T02[t2>>>24]^T12[t3>>>16&255]^T22[t0>>>8&255]^T32[t1&
255]^roundKeys[34];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[35];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&255]^roundKeys[36];t1=T02[s1>>>24]^T12[s2>>>16&255]^
T22[s3>>>8&255]^T32[s0&255]^roundKeys[37];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[38];t3=T02[s3>>>24]^T12[s0>>>16&255]^T22[s1>>>8&255]^T32[s2&255]^roundKeys[39];let indexKey=40;
if(rounds>10){s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[40];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[41];s2=T02[t2>>>24]^T12[t3>>>16&255]^T22[t0>>>
8&255]^T32[t1&255]^roundKeys[42];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[43];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&255]^roundKeys[44];t1=T02[s1>>>24]^T12[s2>>>
16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[45];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[46];t3=T02[s3>>>24]^T12[s0>>>16&255]^T22[s1>>>8&255]^T32[s2&255]^roundKeys[47];
indexKey=48}if(rounds>12){s0=T02[t0>>>24]^T12[t1>>>16&255]^T22[t2>>>8&255]^T32[t3&255]^roundKeys[48];s1=T02[t1>>>24]^T12[t2>>>16&255]^T22[t3>>>8&255]^T32[t0&255]^roundKeys[49];s2=T02[t2>>>24]^T12[t3>>>
16&255]^T22[t0>>>8&255]^T32[t1&255]^roundKeys[50];s3=T02[t3>>>24]^T12[t0>>>16&255]^T22[t1>>>8&255]^T32[t2&255]^roundKeys[51];t0=T02[s0>>>24]^T12[s1>>>16&255]^T22[s2>>>8&255]^T32[s3&255]^roundKeys[52];
t1=T02[s1>>>24]^T12[s2>>>16&255]^T22[s3>>>8&255]^T32[s0&255]^roundKeys[53];t2=T02[s2>>>24]^T12[s3>>>16&255]^T22[s0>>>8&255]^T32[s1&255]^roundKeys[54];t3=T02[s3>>>24]^T12[s0>>>16&255]^T22[s1>>>8&255]^T32[s2&
255]^roundKeys[55];indexKey=56}keystream[0]=(S_BOX[t0>>>24]<<24|S_BOX[t1>>>16&255]<<16|S_BOX[t2>>>8&255]<<8|S_BOX[t3&255])^roundKeys[indexKey];keystream[1]=(S_BOX[t1>>>24]<<24|S_BOX[t2>>>16&255]<<16|S_BOX[t3>>>
8&255]<<8|S_BOX[t0&255])^roundKeys[indexKey+1];keystream[2]=(S_BOX[t2>>>24]<<24|S_BOX[t3>>>16&255]<<16|S_BOX[t0>>>8&255]<<8|S_BOX[t1&255])^roundKeys[indexKey+2];keystream[3]=(S_BOX[t3>>>24]<<24|S_BOX[t0>>>
16&255]<<16|S_BOX[t1>>>8&255]<<8|S_BOX[t2&255])^roundKeys[indexKey+3]}}function pbkdf2(password,salt,iterations,length){const hmac=createHmac(password);const result=new Uint8Array(length);const block=new Uint8Array(
salt.length+4);const blockView=new DataView(block.buffer);block.set(salt);for(let indexBlock=1,offset=0;offset<length;indexBlock++,offset+=SHA1_DIGEST_LENGTH){blockView.setUint32(salt.length,indexBlock);
hmac.update(block,0,block.length);let previous=hmac.digest();const output=previous.slice();for(let iteration=1;iteration<iterations;iteration++){hmac.update(previous,0,SHA1_DIGEST_LENGTH);previous=hmac.
digest();for(let indexByte=0;indexByte<SHA1_DIGEST_LENGTH;indexByte++){output[indexByte]^=previous[indexByte]}}result.set(output.subarray(0,Math.min(SHA1_DIGEST_LENGTH,length-offset)),offset)}return result}
function createHmac(key){const sha1=createSha1();const innerKey=new Uint8Array(SHA1_BLOCK_LENGTH);const outerKey=new Uint8Array(SHA1_BLOCK_LENGTH);if(key.length>SHA1_BLOCK_LENGTH){sha1.update(key,0,key.
length);key=sha1.digest()}for(let indexByte=0;indexByte<SHA1_BLOCK_LENGTH;indexByte++){const keyByte=indexByte<key.length?key[indexByte]:0;innerKey[indexByte]=keyByte^HMAC_INNER_PADDING;outerKey[indexByte]=
keyByte^HMAC_OUTER_PADDING}sha1.update(innerKey,0,SHA1_BLOCK_LENGTH);return{update(data,offset,length){sha1.update(data,offset,length)},digest(){const innerDigest=sha1.digest();sha1.update(outerKey,0,
SHA1_BLOCK_LENGTH);sha1.update(innerDigest,0,SHA1_DIGEST_LENGTH);const result=sha1.digest();sha1.update(innerKey,0,SHA1_BLOCK_LENGTH);return result}}}function createSha1(){const state=new Int32Array(SHA1_INITIAL_STATE);
const schedule=new Int32Array(SHA1_SCHEDULE_LENGTH);const block=new Uint8Array(SHA1_BLOCK_LENGTH);const blockView=new DataView(block.buffer);const lengthBytes=new Uint8Array(8);let blockLength=0;let totalLength=0;
return{update,digest};function update(data,offset,length){const end=offset+length;totalLength+=length;if(blockLength){while(offset<end&&blockLength<SHA1_BLOCK_LENGTH){block[blockLength++]=data[offset++]}
if(blockLength==SHA1_BLOCK_LENGTH){compress(blockView,0);blockLength=0}}if(offset+SHA1_BLOCK_LENGTH<=end){const view=new DataView(data.buffer,data.byteOffset,data.byteLength);for(;offset+SHA1_BLOCK_LENGTH<=
end;offset+=SHA1_BLOCK_LENGTH){compress(view,offset)}}while(offset<end){block[blockLength++]=data[offset++]}}function digest(){const bits=totalLength*8;const high=Math.floor(bits/4294967296);const low=bits>>>
0;update(SHA1_PADDING,0,1);while(blockLength!=SHA1_LENGTH_OFFSET){update(SHA1_ZERO,0,1)}lengthBytes[0]=high>>>24;lengthBytes[1]=high>>>16;lengthBytes[2]=high>>>8;lengthBytes[3]=high;lengthBytes[4]=low>>>
24;lengthBytes[5]=low>>>16;lengthBytes[6]=low>>>8;lengthBytes[7]=low;update(lengthBytes,0,8);const result=new Uint8Array(SHA1_DIGEST_LENGTH);const resultView=new DataView(result.buffer);for(let indexWord=0;indexWord<
state.length;indexWord++){resultView.setInt32(4*indexWord,state[indexWord])}state.set(SHA1_INITIAL_STATE);blockLength=0;totalLength=0;return result}function compress(view,offset){for(let index=0;index<
16;index++){schedule[index]=view.getInt32(offset+4*index)}let a3=state[0];let b=state[1];let c=state[2];let d=state[3];let e=state[4];let t;for(let index=0;index<15;index+=5){e=(a3<<5|a3>>>27)+((c^d)&
b^d)+e+1518500249+schedule[index]|0;b=b<<30|b>>>2;d=(e<<5|e>>>27)+((b^c)&a3^c)+d+1518500249+schedule[index+1]|0;a3=a3<<30|a3>>>2;c=(d<<5|d>>>27)+((a3^b)&e^b)+c+1518500249+schedule[index+2]|0;e=e<<30|e>>>
2;b=(c<<5|c>>>27)+((e^a3)&d^a3)+b+1518500249+schedule[index+3]|0;d=d<<30|d>>>2;a3=(b<<5|b>>>27)+((d^e)&c^e)+a3+1518500249+schedule[index+4]|0;c=c<<30|c>>>2}e=(a3<<5|a3>>>27)+((c^d)&b^d)+e+1518500249+schedule[15]|
0;b=b<<30|b>>>2;t=schedule[13]^schedule[8]^schedule[2]^schedule[0];t=t<<1|t>>>31;schedule[0]=t;d=(e<<5|e>>>27)+((b^c)&a3^c)+d+1518500249+t|0;a3=a3<<30|a3>>>2;t=schedule[14]^schedule[9]^schedule[3]^schedule[1];
t=t<<1|t>>>31;schedule[1]=t;c=(d<<5|d>>>27)+((a3^b)&e^b)+c+1518500249+t|0;e=e<<30|e>>>2;t=schedule[15]^schedule[10]^schedule[4]^schedule[2];t=t<<1|t>>>31;schedule[2]=t;b=(c<<5|c>>>27)+((e^a3)&d^a3)+b+
1518500249+t|0;d=d<<30|d>>>2;t=schedule[0]^schedule[11]^schedule[5]^schedule[3];t=t<<1|t>>>31;schedule[3]=t;a3=(b<<5|b>>>27)+((d^e)&c^e)+a3+1518500249+t|0;c=c<<30|c>>>2;for(let index=20;index<40;index+=
5){t=schedule[index-3&15]^schedule[index-8&15]^schedule[index-14&15]^schedule[index&15];t=t<<1|t>>>31;schedule[index&15]=t;e=(a3<<5|a3>>>27)+(b^c^d)+e+1859775393+t|0;b=b<<30|b>>>2;t=schedule[index-2&15]^
schedule[index-7&15]^schedule[index-13&15]^schedule[index+1&15];t=t<<1|t>>>31;schedule[index+1&15]=t;d=(e<<5|e>>>27)+(a3^b^c)+d+1859775393+t|0;a3=a3<<30|a3>>>2;t=schedule[index-1&15]^schedule[index-6&
15]^schedule[index-12&15]^schedule[index+2&15];t=t<<1|t>>>31;schedule[index+2&15]=t;c=(d<<5|d>>>27)+(e^a3^b)+c+1859775393+t|0;e=e<<30|e>>>2;t=schedule[index&15]^schedule[index-5&15]^schedule[index-11&
15]^schedule[index+3&15];t=t<<1|t>>>31;schedule[index+3&15]=t;b=(c<<5|c>>>27)+(d^e^a3)+b+1859775393+t|0;d=d<<30|d>>>2;t=schedule[index+1&15]^schedule[index-4&15]^schedule[index-10&15]^schedule[index+4&
15];t=t<<1|t>>>31;schedule[index+4&15]=t;a3=(b<<5|b>>>27)+(c^d^e)+a3+1859775393+t|0;c=c<<30|c>>>2}for(let index=40;index<60;index+=5){t=schedule[index-3&15]^schedule[index-8&15]^schedule[index-14&15]^
schedule[index&15];t=t<<1|t>>>31;schedule[index&15]=t;e=(a3<<5|a3>>>27)+(b&c|(b|c)&d)+e+2400959708+t|0;b=b<<30|b>>>2;t=schedule[index-2&15]^schedule[index-7&15]^schedule[index-13&15]^schedule[index+1&
15];t=t<<1|t>>>31;schedule[index+1&15]=t;d=(e<<5|e>>>27)+(a3&b|(a3|b)&c)+d+2400959708+t|0;a3=a3<<30|a3>>>2;t=schedule[index-1&15]^schedule[index-6&15]^schedule[index-12&15]^schedule[index+2&15];t=t<<1|
t>>>31;schedule[index+2&15]=t;c=(d<<5|d>>>27)+(e&a3|(e|a3)&b)+c+2400959708+t|0;e=e<<30|e>>>2;t=schedule[index&15]^schedule[index-5&15]^schedule[index-11&15]^schedule[index+3&15];t=t<<1|t>>>31;schedule[index+
3&15]=t;b=(c<<5|c>>>27)+(d&e|(d|e)&a3)+b+2400959708+t|0;d=d<<30|d>>>2;t=schedule[index+1&15]^schedule[index-4&15]^schedule[index-10&15]^schedule[index+4&15];t=t<<1|t>>>31;schedule[index+4&15]=t;a3=(b<<
5|b>>>27)+(c&d|(c|d)&e)+a3+2400959708+t|0;c=c<<30|c>>>2}for(let index=60;index<80;index+=5){t=schedule[index-3&15]^schedule[index-8&15]^schedule[index-14&15]^schedule[index&15];t=t<<1|t>>>31;schedule[index&
15]=t;e=(a3<<5|a3>>>27)+(b^c^d)+e+3395469782+t|0;b=b<<30|b>>>2;t=schedule[index-2&15]^schedule[index-7&15]^schedule[index-13&15]^schedule[index+1&15];t=t<<1|t>>>31;schedule[index+1&15]=t;d=(e<<5|e>>>27)+
(a3^b^c)+d+3395469782+t|0;a3=a3<<30|a3>>>2;t=schedule[index-1&15]^schedule[index-6&15]^schedule[index-12&15]^schedule[index+2&15];t=t<<1|t>>>31;schedule[index+2&15]=t;c=(d<<5|d>>>27)+(e^a3^b)+c+3395469782+
t|0;e=e<<30|e>>>2;t=schedule[index&15]^schedule[index-5&15]^schedule[index-11&15]^schedule[index+3&15];t=t<<1|t>>>31;schedule[index+3&15]=t;b=(c<<5|c>>>27)+(d^e^a3)+b+3395469782+t|0;d=d<<30|d>>>2;t=schedule[index+
1&15]^schedule[index-4&15]^schedule[index-10&15]^schedule[index+4&15];t=t<<1|t>>>31;schedule[index+4&15]=t;a3=(b<<5|b>>>27)+(c^d^e)+a3+3395469782+t|0;c=c<<30|c>>>2}state[0]=state[0]+a3|0;state[1]=state[1]+
b|0;state[2]=state[2]+c|0;state[3]=state[3]+d|0;state[4]=state[4]+e|0}}function initTables(){if(!tablesInitialized){let p=1;let q=1;do{p=(p^p<<1^(p&128?27:0))&255;q=(q^q<<1)&255;q=(q^q<<2)&255;q=(q^q<<
4)&255;if(q&128){q^=9}S_BOX[p]=(q^(q<<1|q>>7)^(q<<2|q>>6)^(q<<3|q>>5)^(q<<4|q>>4)^99)&255}while(p!=1);S_BOX[0]=99;for(let index=0;index<256;index++){const s=S_BOX[index];const s2=multiplyByTwo(s);const t=s2<<
24|s<<16|s<<8|s2^s;T02[index]=t;T12[index]=t>>>8|t<<24;T22[index]=t>>>16|t<<16;T32[index]=t>>>24|t<<8}tablesInitialized=true}}function expandKey(key,roundKeys){const keyWords=key.length>>2;const rounds=keyWords+
6;const total=4*(rounds+1);let roundConstant=1;for(let index=0;index<keyWords;index++){roundKeys[index]=key[4*index]<<24|key[4*index+1]<<16|key[4*index+2]<<8|key[4*index+3]}for(let index=keyWords;index<
total;index++){let word=roundKeys[index-1];if(index%keyWords==0){word=substituteWord(word<<8|word>>>24)^roundConstant<<24;roundConstant=multiplyByTwo(roundConstant)}else if(keyWords>6&&index%keyWords==
4){word=substituteWord(word)}roundKeys[index]=roundKeys[index-keyWords]^word}return rounds}function substituteWord(word){return S_BOX[word>>>24]<<24|S_BOX[word>>>16&255]<<16|S_BOX[word>>>8&255]<<8|S_BOX[word&
255]}function swapBytes(value){return value<<24|(value&65280)<<8|value>>>8&65280|value>>>24}function multiplyByTwo(value){return(value<<1^(value>>7)*27)&255}var BLOCK_LENGTH,ROUND_KEYS_LENGTH,SHA1_BLOCK_LENGTH,
SHA1_DIGEST_LENGTH,SHA1_SCHEDULE_LENGTH,SHA1_LENGTH_OFFSET,SHA1_PADDING,SHA1_ZERO,SHA1_INITIAL_STATE,HMAC_INNER_PADDING,HMAC_OUTER_PADDING,S_BOX,T02,T12,T22,T32,tablesInitialized;var init_aes_hmac_sha1=__esm(
{"node_modules/@zip.js/zip.js/lib/core/streams/codecs/aes-hmac-sha1.js"(){BLOCK_LENGTH=16;ROUND_KEYS_LENGTH=60;SHA1_BLOCK_LENGTH=64;SHA1_DIGEST_LENGTH=20;SHA1_SCHEDULE_LENGTH=16;SHA1_LENGTH_OFFSET=56;
SHA1_PADDING=new Uint8Array([128]);SHA1_ZERO=new Uint8Array(1);SHA1_INITIAL_STATE=new Int32Array([1732584193,4023233417,2562383102,271733878,3285377520]);HMAC_INNER_PADDING=54;HMAC_OUTER_PADDING=92;S_BOX=
new Uint8Array(256);T02=new Int32Array(256);T12=new Int32Array(256);T22=new Int32Array(256);T32=new Int32Array(256);tablesInitialized=false}});function getRandomValues(array){if(GET_RANDOM_VALUES_SUPPORTED){return crypto.getRandomValues(array)}else{throw new Error(ERR_UNSUPPORTED_CRYPTO_API)}}var GET_RANDOM_VALUES_SUPPORTED,ERR_INVALID_PASSWORD,
ERR_INVALID_AUTHENTICATION_CODE,ERR_ABORT_CHECK_PASSWORD,ERR_UNSUPPORTED_CRYPTO_API;var init_common_crypto=__esm({"node_modules/@zip.js/zip.js/lib/core/streams/common-crypto.js"(){init_constants();GET_RANDOM_VALUES_SUPPORTED=
typeof crypto!=UNDEFINED_TYPE&&typeof crypto.getRandomValues==FUNCTION_TYPE;ERR_INVALID_PASSWORD="Invalid password";ERR_INVALID_AUTHENTICATION_CODE="Invalid authentication code";ERR_ABORT_CHECK_PASSWORD=
"zipjs-abort-check-password";ERR_UNSUPPORTED_CRYPTO_API="Crypto API not supported"}});function initAesCrypto(aesCrypto,password,rawPassword,encryptionStrength){Object.assign(aesCrypto,{ready:new Promise(resolve2=>aesCrypto.resolveReady=resolve2),password:encodePassword(password,rawPassword),
strength:encryptionStrength-1,pendingInput:EMPTY_UINT8_ARRAY,discarded:false})}function setDisposingReadable(stream,aesCrypto){const reader=stream.readable.getReader();const readable=new ReadableStream(
{async pull(controller){try{const{value,done}=await reader.read();if(done){controller.close()}else{controller.enqueue(value)}}catch(error){disposeEngine(aesCrypto);reader.cancel(error).catch(()=>{});throw error}},
cancel(reason){disposeEngine(aesCrypto);return reader.cancel(reason)}});Object.defineProperty(stream,"readable",{get(){return readable}})}function append(aesCrypto,input,output,paddingStart,paddingEnd,decrypt2){
const{engine:engine2,pendingInput}=aesCrypto;if(pendingInput.length){input=concat(pendingInput,input)}const inputLength=input.length-paddingEnd;const alignedLength=inputLength-inputLength%BLOCK_LENGTH2;
output=expand(output,paddingStart+alignedLength);if(alignedLength){const chunk=subarray(output,paddingStart,paddingStart+alignedLength);chunk.set(subarray(input,0,alignedLength));engine2.process(chunk,
decrypt2)}aesCrypto.pendingInput=subarray(input,alignedLength);return output}async function createDecryptionKeys(decrypt2,strength,password,preamble){const passwordVerificationKey=await createKeys(decrypt2,
strength,password,subarray(preamble,0,SALT_LENGTH[strength]));const passwordVerification=subarray(preamble,SALT_LENGTH[strength]);if(passwordVerificationKey[0]!=passwordVerification[0]||passwordVerificationKey[1]!=
passwordVerification[1]){disposeEngine(decrypt2);throw new Error(ERR_INVALID_PASSWORD)}}function disposeEngine(aesCrypto){const{engine:engine2}=aesCrypto;aesCrypto.discarded=true;if(engine2&&engine2.dispose){
engine2.dispose()}}async function createEncryptionKeys(encrypt2,strength,password){const salt=getRandomValues(new Uint8Array(SALT_LENGTH[strength]));const passwordVerification=await createKeys(encrypt2,
strength,password,salt);return concat(salt,passwordVerification)}async function createKeys(aesCrypto,strength,password,salt){aesCrypto.password=null;const keyLength=KEY_LENGTH[strength];const compositeKey=await deriveKey(
password,salt,keyLength*2+PASSWORD_VERIFICATION_LENGTH);aesCrypto.engine=createEngine2(subarray(compositeKey,0,keyLength),subarray(compositeKey,keyLength,keyLength*2));if(aesCrypto.discarded){disposeEngine(
aesCrypto)}return subarray(compositeKey,keyLength*2)}async function deriveKey(password,salt,length){if(DERIVE_BITS_SUPPORTED){try{const baseKey=await subtle.importKey(RAW_FORMAT,password,BASE_KEY_ALGORITHM,
false,DERIVED_BITS_USAGE);return new Uint8Array(await subtle.deriveBits(Object.assign({salt},DERIVED_BITS_ALGORITHM),baseKey,length*8))}catch{DERIVE_BITS_SUPPORTED=false}}return pbkdf2(password,salt,PBKDF2_ITERATIONS,
length)}function encodePassword(password,rawPassword){if(rawPassword===UNDEFINED_VALUE){return encodeText(password)}else{return rawPassword}}function expand(inputArray,length){if(length&&length>inputArray.
length){const array=inputArray;inputArray=new Uint8Array(length);inputArray.set(array,0)}return inputArray}function subarray(array,begin,end){return array.subarray(begin,end)}var BLOCK_LENGTH2,RAW_FORMAT,
PBKDF2_ALGORITHM,HASH_ALGORITHM,HASH_FUNCTION,PBKDF2_ITERATIONS,BASE_KEY_ALGORITHM,DERIVED_BITS_ALGORITHM,DERIVED_BITS_USAGE,SALT_LENGTH,KEY_LENGTH,AUTHENTICATION_CODE_LENGTH,PASSWORD_VERIFICATION_LENGTH,
CRYPTO_API_SUPPORTED,subtle,SUBTLE_API_SUPPORTED,DERIVE_BITS_SUPPORTED,createEngine2,AESDecryptionStream,AESEncryptionStream;var init_aes_crypto_stream=__esm({"node_modules/@zip.js/zip.js/lib/core/str\
eams/aes-crypto-stream.js"(){init_constants();init_encode_text();init_array();init_aes_hmac_sha1();init_common_crypto();BLOCK_LENGTH2=16;RAW_FORMAT="raw";PBKDF2_ALGORITHM={name:"PBKDF2"};HASH_ALGORITHM=
{name:"HMAC"};HASH_FUNCTION="SHA-1";PBKDF2_ITERATIONS=1e3;BASE_KEY_ALGORITHM=Object.assign({hash:HASH_ALGORITHM},PBKDF2_ALGORITHM);DERIVED_BITS_ALGORITHM=Object.assign({iterations:PBKDF2_ITERATIONS,hash:{
name:HASH_FUNCTION}},PBKDF2_ALGORITHM);DERIVED_BITS_USAGE=["deriveBits"];SALT_LENGTH=[8,12,16];KEY_LENGTH=[16,24,32];AUTHENTICATION_CODE_LENGTH=10;PASSWORD_VERIFICATION_LENGTH=2;CRYPTO_API_SUPPORTED=typeof crypto!=
UNDEFINED_TYPE;subtle=CRYPTO_API_SUPPORTED&&crypto.subtle;SUBTLE_API_SUPPORTED=CRYPTO_API_SUPPORTED&&typeof subtle!=UNDEFINED_TYPE;DERIVE_BITS_SUPPORTED=SUBTLE_API_SUPPORTED&&typeof subtle.importKey==
FUNCTION_TYPE&&typeof subtle.deriveBits==FUNCTION_TYPE;createEngine2=createEngine;AESDecryptionStream=class extends TransformStream{constructor({password,rawPassword,encryptionStrength,checkPasswordOnly,
checkAuthenticationCode=true}){const aesCrypto={};super({start(){initAesCrypto(aesCrypto,password,rawPassword,encryptionStrength)},async transform(chunk,controller){const{password:password2,strength,resolveReady,
ready}=aesCrypto;if(password2){await createDecryptionKeys(aesCrypto,strength,password2,subarray(chunk,0,SALT_LENGTH[strength]+PASSWORD_VERIFICATION_LENGTH));chunk=subarray(chunk,SALT_LENGTH[strength]+
PASSWORD_VERIFICATION_LENGTH);if(checkPasswordOnly){disposeEngine(aesCrypto);controller.error(new Error(ERR_ABORT_CHECK_PASSWORD))}else{resolveReady()}}else{await ready}if(aesCrypto.discarded){return}
const output=new Uint8Array(chunk.length-AUTHENTICATION_CODE_LENGTH-(chunk.length-AUTHENTICATION_CODE_LENGTH)%BLOCK_LENGTH2);controller.enqueue(append(aesCrypto,chunk,output,0,AUTHENTICATION_CODE_LENGTH,
true))},async flush(controller){const{engine:engine2,pendingInput,ready}=aesCrypto;if(engine2){await ready;if(aesCrypto.discarded){return}const originalAuthenticationCode=subarray(pendingInput,pendingInput.
length-AUTHENTICATION_CODE_LENGTH);const decryptedChunkArray=new Uint8Array(subarray(pendingInput,0,pendingInput.length-AUTHENTICATION_CODE_LENGTH));engine2.process(decryptedChunkArray,true);const authenticationCode=engine2.
digest();let invalidAuthenticationCode=pendingInput.length<AUTHENTICATION_CODE_LENGTH?1:0;for(let indexByte=0;indexByte<AUTHENTICATION_CODE_LENGTH;indexByte++){invalidAuthenticationCode|=authenticationCode[indexByte]^
originalAuthenticationCode[indexByte]}if(invalidAuthenticationCode&&checkAuthenticationCode){controller.error(new Error(ERR_INVALID_AUTHENTICATION_CODE));return}controller.enqueue(decryptedChunkArray)}}});
setDisposingReadable(this,aesCrypto)}};AESEncryptionStream=class extends TransformStream{constructor({password,rawPassword,encryptionStrength}){const aesCrypto={};super({start(){initAesCrypto(aesCrypto,
password,rawPassword,encryptionStrength)},async transform(chunk,controller){const{password:password2,strength,resolveReady,ready}=aesCrypto;let preamble=EMPTY_UINT8_ARRAY;if(password2){preamble=await createEncryptionKeys(
aesCrypto,strength,password2);resolveReady()}else{await ready}if(aesCrypto.discarded){return}const output=new Uint8Array(preamble.length+chunk.length-chunk.length%BLOCK_LENGTH2);output.set(preamble,0);
controller.enqueue(append(aesCrypto,chunk,output,preamble.length,0,false))},async flush(controller){const{engine:engine2,pendingInput,ready}=aesCrypto;if(engine2){await ready;if(aesCrypto.discarded){return}
const encryptedChunkArray=new Uint8Array(pendingInput);engine2.process(encryptedChunkArray,false);const authenticationCode=subarray(engine2.digest(),0,AUTHENTICATION_CODE_LENGTH);controller.enqueue(concat(
encryptedChunkArray,authenticationCode))}}});setDisposingReadable(this,aesCrypto)}}}});function initZipCrypto(zipCrypto,password,rawPassword,passwordVerification){Object.assign(zipCrypto,{password,rawPassword,passwordVerification});createKeys2(zipCrypto,password,rawPassword)}function decrypt(target,input){
const output=new Uint8Array(input.length);for(let index=0;index<input.length;index++){output[index]=getByte(target)^input[index];updateKeys(target,output[index])}return output}function encrypt(target,input){
const output=new Uint8Array(input.length);for(let index=0;index<input.length;index++){output[index]=getByte(target)^input[index];updateKeys(target,input[index])}return output}function createKeys2(target,password,rawPassword){
const cryptoKeys=[305419896,591751049,878082192];Object.assign(target,{cryptoKeys,crcKey0:new Crc32(cryptoKeys[0]),crcKey2:new Crc32(cryptoKeys[2])});if(rawPassword){for(let index=0;index<rawPassword.
length;index++){updateKeys(target,rawPassword[index])}}else{for(let index=0;index<password.length;index++){updateKeys(target,password.charCodeAt(index))}}}function updateKeys(target,byte){let[,key1]=target.
cryptoKeys;target.crcKey0.append([byte]);const key0=~target.crcKey0.get();key1=getInt32(Math.imul(getInt32(key1+getInt8(key0)),134775813)+1);target.crcKey2.append([key1>>>24]);const key2=~target.crcKey2.
get();target.cryptoKeys=[key0,key1,key2]}function getByte(target){const temp=target.cryptoKeys[2]|2;return getInt8(Math.imul(temp,temp^1)>>>8)}function getInt8(number){return number&255}function getInt32(number){
return number&4294967295}var HEADER_LENGTH,ZipCryptoDecryptionStream,ZipCryptoEncryptionStream;var init_zip_crypto_stream=__esm({"node_modules/@zip.js/zip.js/lib/core/streams/zip-crypto-stream.js"(){init_crc32();
init_common_crypto();HEADER_LENGTH=12;ZipCryptoDecryptionStream=class extends TransformStream{constructor({password,rawPassword,passwordVerification,checkPasswordOnly}){super({start(){initZipCrypto(this,
password,rawPassword,passwordVerification)},transform(chunk,controller){const zipCrypto=this;if(zipCrypto.password||zipCrypto.rawPassword){const decryptedHeader=decrypt(zipCrypto,chunk.subarray(0,HEADER_LENGTH));
zipCrypto.password=zipCrypto.rawPassword=null;if((decryptedHeader[HEADER_LENGTH-1]^zipCrypto.passwordVerification)!=0){throw new Error(ERR_INVALID_PASSWORD)}chunk=chunk.subarray(HEADER_LENGTH)}if(checkPasswordOnly){
controller.error(new Error(ERR_ABORT_CHECK_PASSWORD))}else{controller.enqueue(decrypt(zipCrypto,chunk))}}})}};ZipCryptoEncryptionStream=class extends TransformStream{constructor({password,rawPassword,
passwordVerification}){super({start(){initZipCrypto(this,password,rawPassword,passwordVerification)},transform(chunk,controller){const zipCrypto=this;let output;let offset;if(zipCrypto.password||zipCrypto.
rawPassword){zipCrypto.password=zipCrypto.rawPassword=null;const header=getRandomValues(new Uint8Array(HEADER_LENGTH));header[HEADER_LENGTH-1]=zipCrypto.passwordVerification;output=new Uint8Array(chunk.
length+header.length);output.set(encrypt(zipCrypto,header),0);offset=HEADER_LENGTH}else{output=new Uint8Array(chunk.length);offset=0}output.set(encrypt(zipCrypto,chunk),offset);controller.enqueue(output)}})}}}});function toCompatibleReadable(readable){if(readable instanceof ReadableStream){return readable}const reader=readable.getReader();return new ReadableStream({async pull(controller){try{const{value,done}=await reader.
read();if(done){controller.close()}else{controller.enqueue(value)}}catch(error){reader.cancel(error).catch(()=>{});throw error}},cancel(reason){return reader.cancel(reason)}})}function streamToBlob(readable,contentType){
readable=toCompatibleReadable(readable);const blobOptions=contentType?{type:contentType}:{};if(responseSupportsGlobalReadable()){return new Response(readable).blob().then(blob=>contentType?new Blob([blob],
blobOptions):blob)}const chunks=[];return readable.pipeTo(new WritableStream({write(chunk){chunks.push(chunk)}})).then(()=>new Blob(chunks,blobOptions))}function responseSupportsGlobalReadable(){return typeof Blob.
prototype.stream!=FUNCTION_TYPE||new Blob([]).stream()instanceof ReadableStream}function toCompatibleWritable(writable){if(writable instanceof WritableStream){return writable}const writer=writable.getWriter();
return new WritableStream({write(chunk){return writer.write(chunk)},close(){return writer.close()},abort(reason){return writer.abort(reason)}})}var init_compatible_streams=__esm({"node_modules/@zip.js\
/zip.js/lib/core/util/compatible-streams.js"(){init_constants()}});function getRegisteredCodec(compressionMethod){return registeredCodecs.get(compressionMethod)}function getCodecStreams(format){return codecStreams.get(format)}function setCodecStreams(format,streams){
const{CompressionStream:CompressionStream2,DecompressionStream:DecompressionStream2}=streams;if(typeof CompressionStream2!=FUNCTION_TYPE&&typeof DecompressionStream2!=FUNCTION_TYPE){throw new Error(ERR_INVALID_CODEC_MODULE)}
codecStreams.set(format,{CompressionStream:CompressionStream2,DecompressionStream:DecompressionStream2})}async function ensureCodecStreams(format,codecURI){if(!codecStreams.has(format)&&codecURI){setCodecStreams(
format,await import(codecURI))}}var ERR_INVALID_CODEC_MODULE,ERR_UNSUPPORTED_COMPRESSION,registeredCodecs,codecStreams;var init_codec_registry=__esm({"node_modules/@zip.js/zip.js/lib/core/codec-regist\
ry.js"(){init_constants();ERR_INVALID_CODEC_MODULE="Invalid codec module";ERR_UNSUPPORTED_COMPRESSION="Compression method not supported";registeredCodecs=new Map;codecStreams=new Map}});function pipeThroughGzipDecompressionStream(readable,gzipStream,outputSize,crc32,sourceErrors){const writer=gzipStream.writable.getWriter();const reader=gzipStream.readable.getReader();const outputCrc32=crc32===
UNDEFINED_VALUE?new Crc32:UNDEFINED_VALUE;let outputLength=0;let trailerWritten=false;let settled=false;let resolvePull,controller;const output=new ReadableStream({start(streamController){controller=streamController},
pull(){resumePump()},cancel(reason){settled=true;resumePump();return reader.cancel(reason)}});pump();drain();return output;async function pump(){const inputReader=readable.getReader();try{const header=new Uint8Array(
GZIP_HEADER_LENGTH);header.set(GZIP_HEADER_BYTES);await writer.write(header);for(;;){await outputCapacity();await writer.ready;const{value,done}=await readSource(inputReader,sourceErrors);if(done){break}
await writer.write(value)}if(outputCrc32){await writer.write(new Uint8Array(0))}const trailer=new Uint8Array(GZIP_TRAILER_LENGTH);const dataView=getDataView(trailer);dataView.setUint32(0,outputCrc32?outputCrc32.
get():crc32,true);dataView.setUint32(4,outputSize,true);trailerWritten=true;await writer.write(trailer);await writer.close()}catch(error){await abort(writer,error);await cancel(inputReader,error)}}async function drain(){
try{for(;;){const{value,done}=await read();if(done){break}outputLength+=value.length;if(outputLength>outputSize){throw new Error(ERR_INVALID_UNCOMPRESSED_SIZE)}if(outputCrc32){outputCrc32.append(value)}
controller.enqueue(value)}if(!settled){settled=true;controller.close()}}catch(error){fail2(error);await cancel(reader,error)}}function read(){return reader.read().catch(error=>{if(trailerWritten){if(!outputCrc32){
throw mapError(error,ERR_INVALID_CRC32)}if(outputLength!=outputSize){throw mapError(error,ERR_INVALID_UNCOMPRESSED_SIZE)}return{done:true}}throw mapCodecError(error,sourceErrors)})}function outputCapacity(){
if(!settled&&controller.desiredSize<=0){return new Promise(resolve2=>resolvePull=resolve2)}}function resumePump(){if(resolvePull){const resolve2=resolvePull;resolvePull=UNDEFINED_VALUE;resolve2()}}function fail2(error){
if(!settled){settled=true;controller.error(error);resumePump()}}}function supportsFormat(StreamClass,format){if(!StreamClass){return false}let supportByFormat=formatSupportByStream.get(StreamClass);if(!supportByFormat){
supportByFormat=new Map;formatSupportByStream.set(StreamClass,supportByFormat)}let supported=supportByFormat.get(format);if(supported===UNDEFINED_VALUE){try{new StreamClass(format);supported=true}catch{
supported=false}supportByFormat.set(format,supported)}return supported}function supportsDeflateRaw(StreamClass){return supportsFormat(StreamClass,FORMAT_DEFLATE_RAW)}function supportsGzip(StreamClass){
return supportsFormat(StreamClass,FORMAT_GZIP)}function setReadable(stream,readable,flush){readable=pipeThrough(readable,new TransformStream({flush}));Object.defineProperty(stream,"readable",{get(){return readable}})}
function createCodecStream(CodecStreamClass,format,options){if(!CodecStreamClass){throw new Error(ERR_UNSUPPORTED_COMPRESSION)}return new CodecStreamClass(format,options)}function getGzipCodecStream(useCompressionStream,CodecStreamNative,CodecStreamFallback){
if(useCompressionStream&&CodecStreamNative){return CodecStreamNative}else if(CodecStreamFallback&&CodecStreamFallback.requiresModule){return CodecStreamFallback}}function pipeThroughCompressionStream(readable,useCompressionStream,options,CompressionStreamNative,CompressionStreamFallback,sourceErrors){
const Stream2=useCompressionStream&&CompressionStreamNative?CompressionStreamNative:CompressionStreamFallback||CompressionStreamNative;const format=options.deflate64?FORMAT_DEFLATE64_RAW:FORMAT_DEFLATE_RAW;
let codecStream;try{codecStream=new Stream2(format,options)}catch(error){if(useCompressionStream&&CompressionStreamFallback&&Stream2!=CompressionStreamFallback){codecStream=new CompressionStreamFallback(
format,options)}else{throw error}}return pipeThroughBackpressured(readable,codecStream,sourceErrors)}function pipeThrough(readable,transformStream){return toCompatibleReadable(readable).pipeThrough(transformStream)}
function pipeThroughBackpressured(readable,transformStream,sourceErrors){const writer=transformStream.writable.getWriter();const reader=readable.getReader();pump();return transformStream.readable;async function pump(){
try{for(;;){await writer.ready;const result=await readSource(reader,sourceErrors);if(result.done){await writer.close();break}await writer.write(result.value)}}catch(error){await abort(writer,error);await cancel(
reader,error)}}}async function abort(writer,error){try{await writer.abort(error)}catch{}}async function cancel(reader,error){try{await reader.cancel(error)}catch{}}function readSource(reader,sourceErrors){
const result=reader.read();return sourceErrors?result.catch(error=>{sourceErrors.add(error);throw error}):result}function mapCodecError(error,sourceErrors){if(sourceErrors.has(error)){return error}return mapError(
error,isMemoryError(error)?ERR_CODEC_OUT_OF_MEMORY:ERR_INVALID_COMPRESSED_DATA)}function mapMemoryError(error){return isMemoryError(error)?mapError(error,ERR_CODEC_OUT_OF_MEMORY):error}function isMemoryError(error){
return isErrorObject(error)&&error.code==Z_MEM_ERROR_CODE}function mapError(error,message){const mappedError=new Error(message);mappedError.cause=error;return mappedError}function mapInflateStreamError(readable,sourceErrors){
const reader=readable.getReader();return new ReadableStream({async pull(controller){try{const{value,done}=await reader.read();if(done){controller.close()}else{controller.enqueue(value)}}catch(error){await cancel(
reader,error);throw mapCodecError(error,sourceErrors)}},cancel(reason){return reader.cancel(reason)}})}var ERR_INVALID_UNCOMPRESSED_SIZE,ERR_INVALID_COMPRESSED_DATA,ERR_CODEC_OUT_OF_MEMORY,ERR_INVALID_CRC32,
Z_MEM_ERROR_CODE,FORMAT_DEFLATE_RAW,FORMAT_DEFLATE64_RAW,FORMAT_GZIP,GZIP_HEADER_LENGTH,GZIP_TRAILER_LENGTH,GZIP_HEADER_BYTES,DeflateStream,GzipToRawDeflateStream,InflateStream,formatSupportByStream;var init_zip_entry_stream=__esm(
{"node_modules/@zip.js/zip.js/lib/core/streams/zip-entry-stream.js"(){init_crc32();init_crc32_stream();init_aes_crypto_stream();init_zip_crypto_stream();init_common_crypto();init_constants();init_array();
init_compatible_streams();init_error();init_codec_registry();ERR_INVALID_UNCOMPRESSED_SIZE="Invalid uncompressed size";ERR_INVALID_COMPRESSED_DATA="Invalid compressed data";ERR_CODEC_OUT_OF_MEMORY="Co\
dec out of memory";ERR_INVALID_CRC32="Invalid CRC32";Z_MEM_ERROR_CODE="Z_MEM_ERROR";FORMAT_DEFLATE_RAW="deflate-raw";FORMAT_DEFLATE64_RAW="deflate64-raw";FORMAT_GZIP="gzip";GZIP_HEADER_LENGTH=10;GZIP_TRAILER_LENGTH=
8;GZIP_HEADER_BYTES=[31,139,8];DeflateStream=class extends TransformStream{constructor(options,{chunkSize,CompressionStreamFallback,CompressionStream:CompressionStream2}){super({});const{compressed,encrypted,
useCompressionStream,zipCrypto,computeCrc32,level,deflate64,format,compressionMethod,inputSize}=options;const stream=this;let crc32Stream,encryptionStream,gzipCrc32Stream;let readable=super.readable;const codecStreams2=format&&
getCodecStreams(format);const GzipCompressionStream=getGzipCodecStream(useCompressionStream,CompressionStream2,CompressionStreamFallback);const useGzipCrc32=computeCrc32&&compressed&&!deflate64&&!codecStreams2&&
(!encrypted||zipCrypto)&&Boolean(GzipCompressionStream);if((!encrypted||zipCrypto)&&computeCrc32&&!useGzipCrc32){crc32Stream=new Crc32Stream;readable=pipeThrough(readable,crc32Stream)}if(compressed){if(codecStreams2){
readable=pipeThroughBackpressured(readable,createCodecStream(codecStreams2.CompressionStream,format,{level,chunkSize,compressionMethod,uncompressedSize:inputSize}))}else if(useGzipCrc32){gzipCrc32Stream=
new GzipToRawDeflateStream;readable=pipeThroughBackpressured(readable,new GzipCompressionStream(FORMAT_GZIP,{level,chunkSize}));readable=pipeThrough(readable,gzipCrc32Stream)}else{try{readable=pipeThroughCompressionStream(
readable,useCompressionStream,{level,chunkSize},CompressionStream2,CompressionStreamFallback)}catch(error){if(!useCompressionStream&&CompressionStreamFallback){throw mapMemoryError(error)}let gzipStream;
try{gzipStream=new CompressionStream2(FORMAT_GZIP)}catch{throw mapMemoryError(error)}readable=pipeThroughBackpressured(readable,gzipStream);readable=pipeThrough(readable,new GzipToRawDeflateStream)}}}
if(encrypted){if(zipCrypto){readable=pipeThrough(readable,new ZipCryptoEncryptionStream(options))}else{encryptionStream=new AESEncryptionStream(options);readable=pipeThrough(readable,encryptionStream)}}
setReadable(stream,readable,()=>{if((!encrypted||zipCrypto)&&computeCrc32){stream.crc32=useGzipCrc32?gzipCrc32Stream.crc32:new DataView(crc32Stream.value.buffer).getUint32(0)}})}};GzipToRawDeflateStream=
class extends TransformStream{constructor(){let stream;let headerBytesLeft=GZIP_HEADER_LENGTH;let trailerCandidate=new Uint8Array(0);super({transform(chunk,controller){if(headerBytesLeft){const droppedLength=Math.
min(headerBytesLeft,chunk.length);headerBytesLeft-=droppedLength;chunk=chunk.subarray(droppedLength);if(!chunk.length){return}}const availableLength=trailerCandidate.length+chunk.length;if(availableLength<=
GZIP_TRAILER_LENGTH){trailerCandidate=concat(trailerCandidate,chunk);return}const emitLength=availableLength-GZIP_TRAILER_LENGTH;const emittedFromTrailer=Math.min(emitLength,trailerCandidate.length);controller.
enqueue(concat(trailerCandidate.subarray(0,emittedFromTrailer),chunk.subarray(0,emitLength-emittedFromTrailer)));trailerCandidate=concat(trailerCandidate.subarray(emittedFromTrailer),chunk.subarray(emitLength-
emittedFromTrailer))},flush(){const dataView=getDataView(trailerCandidate);stream.crc32=dataView.getUint32(0,true);stream.uncompressedSize=dataView.getUint32(4,true)}});stream=this}};InflateStream=class extends TransformStream{constructor(options,{
chunkSize,DecompressionStreamFallback,DecompressionStream:DecompressionStream2}){super({});const{zipCrypto,encrypted,checkCrc32,crc32,compressed,useCompressionStream,deflate64,format,compressionMethod,
rawBitFlag,outputSize}=options;let crc32Stream,decryptionStream,gzipCrc32;let readable=super.readable;if(encrypted){if(zipCrypto){readable=pipeThrough(readable,new ZipCryptoDecryptionStream(options))}else{
decryptionStream=new AESDecryptionStream(options);readable=pipeThrough(readable,decryptionStream)}}if(compressed){const sourceErrors=new Set;const codecStreams2=format&&getCodecStreams(format);let gzipStream;
if(codecStreams2){readable=pipeThroughBackpressured(readable,createCodecStream(codecStreams2.DecompressionStream,format,{chunkSize,compressionMethod,rawBitFlag,uncompressedSize:outputSize}),sourceErrors)}else{
const GzipDecompressionStream=getGzipCodecStream(useCompressionStream,DecompressionStream2,DecompressionStreamFallback);if(checkCrc32&&!deflate64&&crc32!==UNDEFINED_VALUE&&outputSize!==UNDEFINED_VALUE&&
GzipDecompressionStream){try{gzipStream=new GzipDecompressionStream(FORMAT_GZIP,{chunkSize})}catch{gzipStream=UNDEFINED_VALUE}}if(!gzipStream){try{readable=pipeThroughCompressionStream(readable,useCompressionStream,
{chunkSize,deflate64},DecompressionStream2,DecompressionStreamFallback,sourceErrors)}catch(error){if(deflate64||outputSize===UNDEFINED_VALUE||!useCompressionStream&&DecompressionStreamFallback){throw mapMemoryError(
error)}try{gzipStream=new DecompressionStream2(FORMAT_GZIP)}catch{throw mapMemoryError(error)}}}}if(gzipStream){gzipCrc32=true;readable=pipeThroughGzipDecompressionStream(readable,gzipStream,outputSize,
crc32,sourceErrors)}else{readable=mapInflateStreamError(readable,sourceErrors)}}if(checkCrc32&&!gzipCrc32){crc32Stream=new Crc32Stream;readable=pipeThrough(readable,crc32Stream)}setReadable(this,readable,
()=>{if(crc32Stream){const computedCrc32=new DataView(crc32Stream.value.buffer).getUint32(0,false);if(crc32!=computedCrc32){throw new Error(ERR_INVALID_CRC32)}}})}};formatSupportByStream=new Map}});var DEFAULT_CHUNK_SIZE2,MESSAGE_EVENT_TYPE,MESSAGE_START,MESSAGE_PULL,MESSAGE_DATA,MESSAGE_ACK_DATA,MESSAGE_CLOSE,CODEC_DEFLATE,CODEC_INFLATE,CodecStream,ChunkStream;var init_codec_stream=__esm({"node\
_modules/@zip.js/zip.js/lib/core/streams/codec-stream.js"(){init_constants();init_zip_entry_stream();DEFAULT_CHUNK_SIZE2=256*1024;MESSAGE_EVENT_TYPE="message";MESSAGE_START="start";MESSAGE_PULL="pull";
MESSAGE_DATA="data";MESSAGE_ACK_DATA="ack";MESSAGE_CLOSE="close";CODEC_DEFLATE="deflate";CODEC_INFLATE="inflate";CodecStream=class extends TransformStream{constructor(options,config2){super({});const codec=this;
const{codecType}=options;let Stream2;if(codecType.startsWith(CODEC_DEFLATE)){Stream2=DeflateStream}else if(codecType.startsWith(CODEC_INFLATE)){Stream2=InflateStream}codec.outputSize=0;let inputSize=0;
const stream=new Stream2(options,config2);const readable=super.readable;const inputSizeStream=new TransformStream({transform(chunk,controller){if(chunk&&chunk.length){inputSize+=chunk.length;controller.
enqueue(chunk)}},flush(){Object.assign(codec,{inputSize})}});const outputSizeStream=new TransformStream({transform(chunk,controller){if(chunk&&chunk.length){controller.enqueue(chunk);codec.outputSize+=
chunk.length;if(options.outputSize!==UNDEFINED_VALUE&&codec.outputSize>options.outputSize){throw new Error(ERR_INVALID_UNCOMPRESSED_SIZE)}}},flush(){const{crc32}=stream;Object.assign(codec,{crc32,inputSize})}});
Object.defineProperty(codec,"readable",{get(){return readable.pipeThrough(inputSizeStream).pipeThrough(stream).pipeThrough(outputSizeStream)}})}};ChunkStream=class extends TransformStream{constructor(chunkSize){
const pendingChunks=[];let pendingLength=0;let outputSize=0;if(!Number.isFinite(chunkSize)||chunkSize<1){chunkSize=DEFAULT_CHUNK_SIZE2}super({transform(chunk,controller){pendingChunks.push(chunk);pendingLength+=
chunk.length;while(pendingLength>chunkSize){outputSize+=chunkSize;controller.enqueue(shiftChunk())}},flush(controller){if(pendingLength){outputSize+=pendingLength;controller.enqueue(concatChunks(pendingChunks,
pendingLength))}}});Object.defineProperty(this,"outputSize",{get:()=>outputSize});function shiftChunk(){const result=new Uint8Array(chunkSize);let resultOffset=0;while(resultOffset<chunkSize){const firstChunk=pendingChunks[0];
const remainingLength=chunkSize-resultOffset;if(firstChunk.length<=remainingLength){result.set(firstChunk,resultOffset);resultOffset+=firstChunk.length;pendingChunks.shift()}else{result.set(firstChunk.
subarray(0,remainingLength),resultOffset);pendingChunks[0]=firstChunk.subarray(remainingLength);resultOffset+=remainingLength}}pendingLength-=chunkSize;return result}function concatChunks(chunks,length){
const result=new Uint8Array(length);let offset=0;for(const chunk of chunks){result.set(chunk,offset);offset+=chunk.length}return result}}}}});function setWebWorkerBackend(backend){webWorkerBackend=backend}async function supportsDeflate(config2){const{CompressionStream:NativeStream,CompressionStreamFallback:FallbackStream}=config2;if(FallbackStream&&
!FallbackStream.requiresModule){return true}if(supportsDeflateRaw(NativeStream)||supportsGzip(NativeStream)){return true}if(FallbackStream){return await loadModule(config2)}return false}async function loadModule(config2){
if(initModule){try{await initModule(config2);return true}catch{}}return false}function disableWebWorker(workerData){if(workerData.createWorker){createWorkerFailed=true}else{webWorkerSupported=false}}async function callHandler(handler,...parameters){
try{await handler(...parameters)}catch{}}function createWorkerInterface(workerData,config2){return{run:()=>runWorker(workerData,config2)}}async function runWorker({options,readable,writable,onTaskFinished,
workerOptions},config2){let codecStream,chunkStream,modulePromise;try{if(options.compressed&&!options.format){const deflate=options.codecType.startsWith(CODEC_DEFLATE);const FallbackStream=deflate?config2.
CompressionStreamFallback:config2.DecompressionStreamFallback;const NativeStream=deflate?config2.CompressionStream:config2.DecompressionStream;if(!options.useCompressionStream){if(!await moduleLoaded()&&
(!FallbackStream||FallbackStream.requiresModule)){options.useCompressionStream=true}}else if(FallbackStream&&FallbackStream.requiresModule&&!supportsDeflateRaw(NativeStream)){await moduleLoaded()}}if(options.
encrypted&&!options.zipCrypto){await moduleLoaded()}codecStream=new CodecStream(options,config2);chunkStream=new ChunkStream(getChunkSize(config2));const{signal}=workerOptions.streamOptions;await readable.
pipeThrough(codecStream).pipeThrough(chunkStream).pipeTo(writable,{preventClose:true,preventAbort:true,signal});const{crc32,inputSize,outputSize}=codecStream;return{crc32,inputSize,outputSize}}catch(error){
if(codecStream){const outputSize=chunkStream?chunkStream.outputSize:0;workerOptions.outputSize=outputSize;if(isErrorObject(error)){try{error.outputSize=outputSize}catch{}}}throw error}finally{onTaskFinished()}
function moduleLoaded(){if(!modulePromise){modulePromise=loadModule(config2)}return modulePromise}}var ERR_WORKER_STARTUP_TIMEOUT,webWorkerSupported,createWorkerFailed,webWorkerBackend,initModule,CodecWorker,
ProgressWatcherStream;var init_codec_worker=__esm({"node_modules/@zip.js/zip.js/lib/core/codec-worker.js"(){init_constants();init_configuration();init_error();init_codec_stream();ERR_WORKER_STARTUP_TIMEOUT=
"Worker startup timeout";initModule=()=>{};CodecWorker=class{constructor(workerData,{readable,writable},workerOptions,onTaskFinished){const{options,config:config2,streamOptions,useWebWorkers,workerURI}=workerOptions;
let{createWorker}=workerOptions;const{signal}=streamOptions;if(createWorkerFailed){createWorker=UNDEFINED_VALUE}Object.assign(workerData,{busy:true,generation:(workerData.generation||0)+1,readable:readable.
pipeThrough(new ChunkStream(getChunkSize(config2))).pipeThrough(new ProgressWatcherStream(streamOptions),{signal}),writable,options:Object.assign({},options),workerOptions,workerURI,createWorker,terminate(){
return new Promise(resolve2=>{const{worker,busy}=workerData;if(busy){workerData.terminateResolvers=workerData.terminateResolvers||[];workerData.terminateResolvers.push(resolve2)}else{if(worker){worker.
terminate();workerData.worker=null}resolve2()}workerData.interface=null})},onTaskFinished(){if(workerData.busy){const{terminateResolvers,worker}=workerData;if(terminateResolvers){workerData.terminateResolvers=
null;if(worker){workerData.terminated=true;worker.terminate()}}workerData.busy=false;const pendingTasks=onTaskFinished(workerData);if(terminateResolvers){terminateResolvers.forEach(resolve2=>resolve2(
pendingTasks))}}}});if(webWorkerSupported===UNDEFINED_VALUE){webWorkerSupported=typeof Worker!=UNDEFINED_TYPE}return(useWebWorkers&&webWorkerBackend&&(webWorkerSupported&&workerURI||createWorker)?webWorkerBackend:
createWorkerInterface)(workerData,config2)}};ProgressWatcherStream=class extends TransformStream{constructor({onstart,onprogress,size,onend}){let chunkOffset=0;super({async start(){if(onstart){await callHandler(
onstart,size)}},async transform(chunk,controller){chunkOffset+=chunk.length;if(onprogress){await callHandler(onprogress,chunkOffset,size)}controller.enqueue(chunk)},async flush(){if(onend){await callHandler(
onend,chunkOffset)}}})}}}});async function runWorker2(stream,workerOptions){const{options,config:config2}=workerOptions;const{useWebWorkers,useCompressionStream,compressed,checkCrc32,computeCrc32,encrypted,format,codecURI}=options;
const{workerURI,createWorker,maxWorkers:maxWorkers2}=config2;if(format){if(codecURI){options.codecURI=resolveCodecURI(codecURI,config2.baseURI)}await ensureCodecStreams(format,options.codecURI)}const streamCopy=!compressed&&
!checkCrc32&&!computeCrc32&&!encrypted;const workerSupported=format===UNDEFINED_VALUE||Boolean(options.codecURI);workerOptions.useWebWorkers=!streamCopy&&workerSupported&&(useWebWorkers||useWebWorkers===
UNDEFINED_VALUE&&config2.useWebWorkers);workerOptions.workerURI=workerOptions.useWebWorkers&&workerURI?workerURI:UNDEFINED_VALUE;workerOptions.createWorker=workerOptions.useWebWorkers&&createWorker?createWorker:
UNDEFINED_VALUE;options.useCompressionStream=useCompressionStream||useCompressionStream===UNDEFINED_VALUE&&config2.useCompressionStream;return(await getWorker()).run();async function getWorker(){const workerData=pool.
find(workerData2=>!workerData2.busy);if(workerData){clearTerminateTimeout(workerData);return new CodecWorker(workerData,stream,workerOptions,onTaskFinished)}else if(pool.length<maxWorkers2){const workerData2={
indexWorker};indexWorker++;pool.push(workerData2);return new CodecWorker(workerData2,stream,workerOptions,onTaskFinished)}else{return new Promise(resolve2=>{pendingRequests.push({resolve:resolve2,stream,
workerOptions});starvationDelay=config2.workerStarvationTimeout;armStarvationTimeout()})}}function onTaskFinished(workerData){clearStarvationTimeout();if(workerData.terminated){workerData.terminated=false;
return runPendingRequestsInline()}else if(pendingRequests.length){const[{resolve:resolve2,stream:stream2,workerOptions:workerOptions2}]=pendingRequests.splice(0,1);resolve2(new CodecWorker(workerData,
stream2,workerOptions2,onTaskFinished));armStarvationTimeout()}else if(workerData.worker){clearTerminateTimeout(workerData);terminateWorker2(workerData,workerOptions)}else{pool=pool.filter(data=>data!=
workerData)}}}function resolveCodecURI(codecURI,baseURI){try{return new URL(codecURI,baseURI).toString()}catch{return codecURI}}function armStarvationTimeout(){if(!starvationTimeout&&pendingRequests.length&&
Number.isFinite(starvationDelay)&&starvationDelay>=0){starvationTimeout=setTimeout(onWorkerStarvation,starvationDelay)}}function clearStarvationTimeout(){if(starvationTimeout){clearTimeout(starvationTimeout);
starvationTimeout=null}}function onWorkerStarvation(){starvationTimeout=null;if(pendingRequests.length){const[{resolve:resolve2,stream,workerOptions}]=pendingRequests.splice(0,1);resolve2(new CodecWorker(
{},stream,getInlineWorkerOptions(workerOptions),onInlineTaskFinished));armStarvationTimeout()}}function runPendingRequestsInline(){const tasks=pendingRequests.splice(0).map(({resolve:resolve2,stream,workerOptions})=>new Promise(
resolveTask=>{resolve2(new CodecWorker({},stream,getInlineWorkerOptions(workerOptions),()=>{onInlineTaskFinished();resolveTask()}))}));clearStarvationTimeout();return Promise.all(tasks)}function getInlineWorkerOptions(workerOptions){
return Object.assign({},workerOptions,{useWebWorkers:false,workerURI:UNDEFINED_VALUE,createWorker:UNDEFINED_VALUE})}function onInlineTaskFinished(){clearStarvationTimeout();armStarvationTimeout()}function terminateWorker2(workerData,workerOptions){
const{config:config2}=workerOptions;const{terminateWorkerTimeout}=config2;if(Number.isFinite(terminateWorkerTimeout)&&terminateWorkerTimeout>=0){workerData.terminateTimeout=setTimeout(async()=>{pool=pool.
filter(data=>data!=workerData);try{await workerData.terminate()}catch{}},terminateWorkerTimeout)}}function clearTerminateTimeout(workerData){const{terminateTimeout}=workerData;if(terminateTimeout){clearTimeout(
terminateTimeout);workerData.terminateTimeout=null}}var pool,pendingRequests,starvationTimeout,starvationDelay,indexWorker;var init_codec_pool=__esm({"node_modules/@zip.js/zip.js/lib/core/codec-pool.j\
s"(){init_constants();init_codec_stream();init_codec_registry();init_codec_worker();pool=[];pendingRequests=[];indexWorker=0}});function decodeCP437(stringValue){let result="";for(let indexCharacter=0;indexCharacter<stringValue.length;indexCharacter++){result+=CP437[stringValue[indexCharacter]]}return result}var CP437;var init_decode_cp437=__esm(
{"node_modules/@zip.js/zip.js/lib/core/util/decode-cp437.js"(){CP437="\0\u263A\u263B\u2665\u2666\u2663\u2660\u2022\u25D8\u25CB\u25D9\u2642\u2640\u266A\u266B\u263C\u25BA\u25C4\u2195\u203C\xB6\xA7\u25AC\u21A8\u2191\u2193\u2192\u2190\u221F\u2194\u25B2\u25BC !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\u2302\xC7\xFC\
\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\xDF\u0393\u03C0\u03A3\u03C3\xB5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\xB1\u2265\u2264\u2320\u2321\xF7\u2248\xB0\u2219\xB7\u221A\u207F\xB2\u25A0\xA0".
split("")}});function decodeText2(value,encoding){return decode(value,encoding,true)}function isUTF8Text(value){if(value.some(byte=>byte>127)){try{new TextDecoder("utf-8",{fatal:true}).decode(value);return true}catch{
return false}}else{return false}}function decode(value,encoding,ignoreBOM){if(encoding&&encoding.trim().toLowerCase()=="cp437"){return decodeCP437(value)}else{return new TextDecoder(encoding,{ignoreBOM}).
decode(value)}}var init_decode_text=__esm({"node_modules/@zip.js/zip.js/lib/core/util/decode-text.js"(){init_decode_cp437()}});function probeBlobSliceReliability(){blobSliceProbe=(async()=>{try{const slicedBlob=new Blob([new Uint8Array(3)]).slice(1,2);const streamReader=slicedBlob.stream().getReader();let streamedLength=0;let result=await streamReader.
read();while(!result.done){streamedLength+=result.value.length;result=await streamReader.read()}blobSliceReliable=streamedLength==1}catch{blobSliceReliable=false}})()}function ownsWritable(writer){return Boolean(
writer&&writer.getData)}async function initStream(stream,initSize){if(stream.init&&!stream.initialized){await stream.init(initSize)}else{return Promise.resolve()}}async function initDiskReader(diskReader){
diskReader=new GenericReader(diskReader);await initStream(diskReader);if(diskReader.size===UNDEFINED_VALUE||!diskReader.readUint8Array){diskReader=new BlobReader(await streamToBlob(diskReader.readable));
await initStream(diskReader)}return diskReader}function readUint8Array(reader,offset,size){return reader.readUint8Array(offset,size)}function createReadable(reader,options){if(reader.createReadable){return reader.
createReadable(options)}else if(reader.readUint8Array){return Reader2.prototype.createReadable.call(reader,options)}else{return reader.readable}}var ERR_ITERATOR_COMPLETED_TOO_SOON,ERR_WRITER_NOT_INITIALIZED,
ERR_WRITER_SIZE_NOT_WRITABLE,DEFAULT_BUFFER_SIZE,DEFAULT_MAXIMUM_RANGE_SIZE,END_OF_CENTRAL_DIR_SEARCH_LENGTH,PROPERTY_NAME_WRITABLE,DISK_BOUNDARY,Stream,Reader2,Writer,blobSliceReliable,blobSliceProbe,
BlobReader,Uint8ArrayReader,Uint8ArrayWriter,SplitDataReader,SplitDataWriter,GenericReader,GenericWriter;var init_io=__esm({"node_modules/@zip.js/zip.js/lib/core/io.js"(){init_constants();init_configuration();
init_array();init_compatible_streams();init_decode_text();ERR_ITERATOR_COMPLETED_TOO_SOON="Writer iterator completed too soon";ERR_WRITER_NOT_INITIALIZED="Writer not initialized";ERR_WRITER_SIZE_NOT_WRITABLE=
"Invalid writer (size must be writable)";DEFAULT_BUFFER_SIZE=256*1024;DEFAULT_MAXIMUM_RANGE_SIZE=16*1024*1024;END_OF_CENTRAL_DIR_SEARCH_LENGTH=END_OF_CENTRAL_DIR_LENGTH+MAX_16_BITS;PROPERTY_NAME_WRITABLE=
"writable";DISK_BOUNDARY=Symbol();Stream=class{constructor(){this.size=0}init(){this.initialized=true}};Reader2=class extends Stream{get readable(){return this.createReadable()}createReadable({offset=0,
size,chunkSize=getChunkSize(getConfiguration())}={}){const reader=this;let chunkOffset=0;chunkSize=normalizeChunkSize(chunkSize);return new ReadableStream({async pull(controller){const dataSize=size===
UNDEFINED_VALUE?chunkSize:Math.min(chunkSize,size-chunkOffset);const data=await readUint8Array(reader,offset+chunkOffset,dataSize);if(data.length){controller.enqueue(data);chunkOffset+=data.length}if(size!==
UNDEFINED_VALUE&&chunkOffset>=size||!data.length&&dataSize){controller.close()}}})}};Writer=class extends Stream{constructor(){super();const writer=this;const writable=new WritableStream({write(chunk){
if(!writer.initialized){throw new Error(ERR_WRITER_NOT_INITIALIZED)}return writer.writeUint8Array(toExactUint8Array(chunk))}});Object.defineProperty(writer,PROPERTY_NAME_WRITABLE,{get(){return writable}})}writeUint8Array(){}};
BlobReader=class extends Reader2{constructor(blob){super();Object.assign(this,{sourceBlob:blob,size:blob.size});if(!blobSliceProbe){probeBlobSliceReliability()}}createReadable(options){const reader=this;
const{sourceBlob,size}=reader;const{offset=0,size:readSize=size-offset}=options||{};if(typeof sourceBlob.stream==FUNCTION_TYPE){if(!offset&&readSize>=size){return toCompatibleReadable(sourceBlob.stream())}
if(blobSliceReliable){return toCompatibleReadable(sourceBlob.slice(offset,offset+readSize).stream())}}return super.createReadable(options)}async readUint8Array(offset,length){const reader=this;const offsetEnd=offset+
length;const readsWholeBlob=!offset&&offsetEnd>=reader.size;const blob=readsWholeBlob?reader.sourceBlob:reader.sourceBlob.slice(offset,offsetEnd);let arrayBuffer=await blob.arrayBuffer();const sliceIgnoredByBuggyImplementation=arrayBuffer.
byteLength>length;if(sliceIgnoredByBuggyImplementation){arrayBuffer=arrayBuffer.slice(offset,offsetEnd)}return new Uint8Array(arrayBuffer)}};Uint8ArrayReader=class extends Reader2{constructor(array){super();
array=new Uint8Array(array.buffer,array.byteOffset,array.byteLength);Object.assign(this,{array,size:array.length})}readUint8Array(index,length){return this.array.slice(index,index+length)}};Uint8ArrayWriter=
class extends Writer{constructor(defaultBufferSize){super();this.defaultBufferSize=defaultBufferSize||DEFAULT_BUFFER_SIZE}init(initSize=0){Object.assign(this,{offset:0,array:new Uint8Array(initSize>0?
initSize:this.defaultBufferSize)});super.init()}writeUint8Array(array){const writer=this;const requiredLength=writer.offset+array.length;if(requiredLength>writer.array.length){let newLength=writer.array.
length?writer.array.length*2:writer.defaultBufferSize;while(newLength<requiredLength){newLength*=2}const previousArray=writer.array;writer.array=new Uint8Array(newLength);writer.array.set(previousArray)}
writer.array.set(array,writer.offset);writer.offset+=array.length}getData(){if(this.offset===this.array.length){return this.array}else{return this.array.slice(0,this.offset)}}};SplitDataReader=class extends Reader2{constructor(readers){
super();this.readers=readers}async init(){const reader=this;reader.lastDiskNumber=0;const readers=reader.readers=await Promise.all(reader.readers.map(initDiskReader));reader.diskOffsets=readers.map(diskReader=>{
const diskOffset=reader.size;reader.size+=diskReader.size;return diskOffset});super.init()}getDiskOffset(diskNumber){const{diskOffsets,size}=this;const diskOffset=diskOffsets[diskNumber];return diskOffset===
UNDEFINED_VALUE?size:diskOffset}async readUint8Array(offset,length){const reader=this;const{readers}=this;let result;let currentDiskNumber=0;let currentReaderOffset=offset;while(readers[currentDiskNumber]&&
currentReaderOffset>=readers[currentDiskNumber].size){currentReaderOffset-=readers[currentDiskNumber].size;currentDiskNumber++}const currentReader=readers[currentDiskNumber];if(currentReader){const currentReaderSize=currentReader.
size;if(currentReaderOffset+length<=currentReaderSize){result=await readUint8Array(currentReader,currentReaderOffset,length)}else{const chunkLength=currentReaderSize-currentReaderOffset;const firstPart=await readUint8Array(
currentReader,currentReaderOffset,chunkLength);const secondPart=await reader.readUint8Array(offset+chunkLength,length-chunkLength);result=concat(firstPart,secondPart)}}else{result=EMPTY_UINT8_ARRAY}reader.
lastDiskNumber=Math.max(currentDiskNumber,reader.lastDiskNumber);return result}};SplitDataWriter=class extends Stream{constructor(writerGenerator,maxSize=4294967295){super();const writer=this;Object.assign(
writer,{diskNumber:0,diskOffset:0,size:0,maxSize,availableSize:maxSize});let diskSourceWriter,diskWritable,diskWriter;const writable=new WritableStream({async write(chunk){if(chunk===DISK_BOUNDARY){if(diskWriter){
await endDisk()}return}const{availableSize}=writer;if(!diskWriter){const{value,done}=await writerGenerator.next();if(done&&!value){throw new Error(ERR_ITERATOR_COMPLETED_TOO_SOON)}else{diskSourceWriter=
new GenericWriter(value);diskSourceWriter.size=0;if(diskSourceWriter.maxSize){writer.maxSize=diskSourceWriter.maxSize}writer.availableSize=writer.maxSize;await initStream(diskSourceWriter);diskWritable=
diskSourceWriter.writable;diskWriter=diskWritable.getWriter()}await this.write(chunk)}else if(chunk.length>=availableSize){await writeChunk(chunk.subarray(0,availableSize));await endDisk();if(chunk.length>
availableSize){await this.write(chunk.subarray(availableSize))}}else{await writeChunk(chunk)}},async close(){if(diskWriter){await diskWriter.ready;await closeDiskWriter()}},async abort(reason){if(diskWriter){
await diskWriter.abort(reason)}}});Object.defineProperty(writer,PROPERTY_NAME_WRITABLE,{get(){return writable}});async function writeChunk(chunk){const chunkLength=chunk.length;if(chunkLength){await diskWriter.
ready;await diskWriter.write(chunk);diskSourceWriter.size+=chunkLength;writer.availableSize-=chunkLength}}async function endDisk(){await closeDiskWriter();writer.diskOffset+=diskSourceWriter.size;writer.
diskNumber++;diskWriter=null;writer.availableSize=writer.maxSize}async function closeDiskWriter(){await diskWriter.close()}}async closeDisk(){const streamWriter=this.writable.getWriter();try{await streamWriter.
ready;await streamWriter.write(DISK_BOUNDARY)}finally{streamWriter.releaseLock()}}};GenericReader=class{constructor(reader){if(Array.isArray(reader)){reader=new SplitDataReader(reader)}if(reader instanceof
ReadableStream||typeof reader.getReader==FUNCTION_TYPE){reader={readable:toCompatibleReadable(reader)}}return reader}};GenericWriter=class{constructor(writer){if(writer.writable===UNDEFINED_VALUE&&typeof writer.
next==FUNCTION_TYPE){writer=new SplitDataWriter(writer)}if(writer instanceof WritableStream||typeof writer.getWriter==FUNCTION_TYPE){writer={writable:toCompatibleWritable(writer)}}try{writer.size=writer.
size===UNDEFINED_VALUE?0:writer.size}catch{throw new Error(ERR_WRITER_SIZE_NOT_WRITABLE)}return writer}}}});function addWarning(warnings,reason,filename){if(!warnings.some(warning=>warning.reason==reason)){const warning={reason};if(filename!==UNDEFINED_VALUE){warning.filename=filename}warnings.push(warning)}}
var init_warnings=__esm({"node_modules/@zip.js/zip.js/lib/core/util/warnings.js"(){init_constants()}});function getUserExtraField(extraField){if(extraField){const userExtraField=new Map;extraField.forEach((field,type)=>{if(!INTERPRETED_EXTRA_FIELD_TYPES.has(type)){userExtraField.set(type,field.data)}});
if(userExtraField.size){return userExtraField}}}function getEncryptionOverhead(encrypted,zipCrypto,encryptionStrength){return encrypted?zipCrypto?12:16+encryptionStrength*4:0}var PROPERTY_NAME_FILENAME,
PROPERTY_NAME_RAW_FILENAME,PROPERTY_NAME_COMMENT,PROPERTY_NAME_RAW_COMMENT,PROPERTY_NAME_UNCOMPRESSED_SIZE,PROPERTY_NAME_COMPRESSED_SIZE,PROPERTY_NAME_OFFSET,PROPERTY_NAME_DISK_NUMBER_START,PROPERTY_NAME_LAST_MODIFICATION_DATE,
PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE,PROPERTY_NAME_LAST_ACCESS_DATE,PROPERTY_NAME_RAW_LAST_ACCESS_DATE,PROPERTY_NAME_CREATION_DATE,PROPERTY_NAME_RAW_CREATION_DATE,PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES,
PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES,PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW,PROPERTY_NAME_MSDOS_ATTRIBUTES,PROPERTY_NAME_MS_DOS_COMPATIBLE,PROPERTY_NAME_ZIP64,PROPERTY_NAME_ENCRYPTED,PROPERTY_NAME_VERSION,
PROPERTY_NAME_VERSION_MADE_BY,PROPERTY_NAME_ZIPCRYPTO,PROPERTY_NAME_DIRECTORY,PROPERTY_NAME_EXECUTABLE,PROPERTY_NAME_SYMLINK,PROPERTY_NAME_COMPRESSION_METHOD,PROPERTY_NAME_SIGNATURE,PROPERTY_NAME_CRC32,
PROPERTY_NAME_EXTRA_FIELD,PROPERTY_NAME_EXTRA_FIELD_INFOZIP,PROPERTY_NAME_EXTRA_FIELD_UNIX,PROPERTY_NAME_EXTRA_FIELD_UNIX_TYPE1,PROPERTY_NAME_EXTRA_FIELD_PKWARE_UNIX,PROPERTY_NAME_UID,PROPERTY_NAME_GID,
PROPERTY_NAME_UNIX_MODE,PROPERTY_NAME_SETUID,PROPERTY_NAME_SETGID,PROPERTY_NAME_STICKY,PROPERTY_NAME_BITFLAG,PROPERTY_NAME_RAW_BITFLAG,PROPERTY_NAME_FILENAME_LENGTH,PROPERTY_NAME_EXTRA_FIELD_LENGTH,PROPERTY_NAME_UNIX_EXTERNAL_UPPER,
PROPERTY_NAME_FILENAME_UTF8,PROPERTY_NAME_COMMENT_UTF8,PROPERTY_NAME_RAW_EXTRA_FIELD,PROPERTY_NAME_EXTRA_FIELD_ZIP64,PROPERTY_NAME_EXTRA_FIELD_UNICODE_PATH,PROPERTY_NAME_EXTRA_FIELD_UNICODE_COMMENT,PROPERTY_NAME_EXTRA_FIELD_AES,
PROPERTY_NAME_EXTRA_FIELD_NTFS,PROPERTY_NAME_EXTRA_FIELD_EXTENDED_TIMESTAMP,PROPERTY_NAME_EXTRA_FIELD_USDZ,PROPERTY_NAMES,Entry,INTERPRETED_EXTRA_FIELD_TYPES;var init_zip_entry=__esm({"node_modules/@z\
ip.js/zip.js/lib/core/zip-entry.js"(){init_constants();PROPERTY_NAME_FILENAME="filename";PROPERTY_NAME_RAW_FILENAME="rawFilename";PROPERTY_NAME_COMMENT="comment";PROPERTY_NAME_RAW_COMMENT="rawComment";
PROPERTY_NAME_UNCOMPRESSED_SIZE="uncompressedSize";PROPERTY_NAME_COMPRESSED_SIZE="compressedSize";PROPERTY_NAME_OFFSET="offset";PROPERTY_NAME_DISK_NUMBER_START="diskNumberStart";PROPERTY_NAME_LAST_MODIFICATION_DATE=
"lastModDate";PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE="rawLastModDate";PROPERTY_NAME_LAST_ACCESS_DATE="lastAccessDate";PROPERTY_NAME_RAW_LAST_ACCESS_DATE="rawLastAccessDate";PROPERTY_NAME_CREATION_DATE=
"creationDate";PROPERTY_NAME_RAW_CREATION_DATE="rawCreationDate";PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES="internalFileAttributes";PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES="externalFileAttributes";PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW=
"msdosAttributesRaw";PROPERTY_NAME_MSDOS_ATTRIBUTES="msdosAttributes";PROPERTY_NAME_MS_DOS_COMPATIBLE="msDosCompatible";PROPERTY_NAME_ZIP64="zip64";PROPERTY_NAME_ENCRYPTED="encrypted";PROPERTY_NAME_VERSION=
"version";PROPERTY_NAME_VERSION_MADE_BY="versionMadeBy";PROPERTY_NAME_ZIPCRYPTO="zipCrypto";PROPERTY_NAME_DIRECTORY="directory";PROPERTY_NAME_EXECUTABLE="executable";PROPERTY_NAME_SYMLINK="symlink";PROPERTY_NAME_COMPRESSION_METHOD=
"compressionMethod";PROPERTY_NAME_SIGNATURE="signature";PROPERTY_NAME_CRC32="crc32";PROPERTY_NAME_EXTRA_FIELD="extraField";PROPERTY_NAME_EXTRA_FIELD_INFOZIP="extraFieldInfoZip";PROPERTY_NAME_EXTRA_FIELD_UNIX=
"extraFieldUnix";PROPERTY_NAME_EXTRA_FIELD_UNIX_TYPE1="extraFieldUnixType1";PROPERTY_NAME_EXTRA_FIELD_PKWARE_UNIX="extraFieldPkwareUnix";PROPERTY_NAME_UID="uid";PROPERTY_NAME_GID="gid";PROPERTY_NAME_UNIX_MODE=
"unixMode";PROPERTY_NAME_SETUID="setuid";PROPERTY_NAME_SETGID="setgid";PROPERTY_NAME_STICKY="sticky";PROPERTY_NAME_BITFLAG="bitFlag";PROPERTY_NAME_RAW_BITFLAG="rawBitFlag";PROPERTY_NAME_FILENAME_LENGTH=
"filenameLength";PROPERTY_NAME_EXTRA_FIELD_LENGTH="extraFieldLength";PROPERTY_NAME_UNIX_EXTERNAL_UPPER="unixExternalUpper";PROPERTY_NAME_FILENAME_UTF8="filenameUTF8";PROPERTY_NAME_COMMENT_UTF8="commen\
tUTF8";PROPERTY_NAME_RAW_EXTRA_FIELD="rawExtraField";PROPERTY_NAME_EXTRA_FIELD_ZIP64="extraFieldZip64";PROPERTY_NAME_EXTRA_FIELD_UNICODE_PATH="extraFieldUnicodePath";PROPERTY_NAME_EXTRA_FIELD_UNICODE_COMMENT=
"extraFieldUnicodeComment";PROPERTY_NAME_EXTRA_FIELD_AES="extraFieldAES";PROPERTY_NAME_EXTRA_FIELD_NTFS="extraFieldNTFS";PROPERTY_NAME_EXTRA_FIELD_EXTENDED_TIMESTAMP="extraFieldExtendedTimestamp";PROPERTY_NAME_EXTRA_FIELD_USDZ=
"extraFieldUSDZ";PROPERTY_NAMES=[PROPERTY_NAME_FILENAME,PROPERTY_NAME_RAW_FILENAME,PROPERTY_NAME_UNCOMPRESSED_SIZE,PROPERTY_NAME_COMPRESSED_SIZE,PROPERTY_NAME_LAST_MODIFICATION_DATE,PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE,
PROPERTY_NAME_COMMENT,PROPERTY_NAME_RAW_COMMENT,PROPERTY_NAME_LAST_ACCESS_DATE,PROPERTY_NAME_RAW_LAST_ACCESS_DATE,PROPERTY_NAME_CREATION_DATE,PROPERTY_NAME_RAW_CREATION_DATE,PROPERTY_NAME_OFFSET,PROPERTY_NAME_DISK_NUMBER_START,
PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES,PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES,PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW,PROPERTY_NAME_MSDOS_ATTRIBUTES,PROPERTY_NAME_MS_DOS_COMPATIBLE,PROPERTY_NAME_ZIP64,PROPERTY_NAME_ENCRYPTED,
PROPERTY_NAME_VERSION,PROPERTY_NAME_VERSION_MADE_BY,PROPERTY_NAME_ZIPCRYPTO,PROPERTY_NAME_DIRECTORY,PROPERTY_NAME_EXECUTABLE,PROPERTY_NAME_SYMLINK,PROPERTY_NAME_COMPRESSION_METHOD,PROPERTY_NAME_SIGNATURE,
PROPERTY_NAME_CRC32,PROPERTY_NAME_EXTRA_FIELD,PROPERTY_NAME_EXTRA_FIELD_UNIX,PROPERTY_NAME_EXTRA_FIELD_INFOZIP,PROPERTY_NAME_EXTRA_FIELD_UNIX_TYPE1,PROPERTY_NAME_EXTRA_FIELD_PKWARE_UNIX,PROPERTY_NAME_UID,
PROPERTY_NAME_GID,PROPERTY_NAME_UNIX_MODE,PROPERTY_NAME_UNIX_EXTERNAL_UPPER,PROPERTY_NAME_SETUID,PROPERTY_NAME_SETGID,PROPERTY_NAME_STICKY,PROPERTY_NAME_BITFLAG,PROPERTY_NAME_RAW_BITFLAG,PROPERTY_NAME_FILENAME_LENGTH,
PROPERTY_NAME_EXTRA_FIELD_LENGTH,PROPERTY_NAME_FILENAME_UTF8,PROPERTY_NAME_COMMENT_UTF8,PROPERTY_NAME_RAW_EXTRA_FIELD,PROPERTY_NAME_EXTRA_FIELD_ZIP64,PROPERTY_NAME_EXTRA_FIELD_UNICODE_PATH,PROPERTY_NAME_EXTRA_FIELD_UNICODE_COMMENT,
PROPERTY_NAME_EXTRA_FIELD_AES,PROPERTY_NAME_EXTRA_FIELD_NTFS,PROPERTY_NAME_EXTRA_FIELD_EXTENDED_TIMESTAMP,PROPERTY_NAME_EXTRA_FIELD_USDZ];Entry=class{constructor(data){PROPERTY_NAMES.forEach(name=>this[name]=
data[name])}};INTERPRETED_EXTRA_FIELD_TYPES=new Set([EXTRAFIELD_TYPE_ZIP64,EXTRAFIELD_TYPE_AES,EXTRAFIELD_TYPE_NTFS,EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP,EXTRAFIELD_TYPE_UNICODE_PATH,EXTRAFIELD_TYPE_UNICODE_COMMENT,
EXTRAFIELD_TYPE_USDZ,EXTRAFIELD_TYPE_INFOZIP,EXTRAFIELD_TYPE_UNIX,EXTRAFIELD_TYPE_UNIX_TYPE1,EXTRAFIELD_TYPE_PKWARE_UNIX])}});var zip_reader_exports={};__export(zip_reader_exports,{ERR_AMBIGUOUS_ARCHIVE:()=>ERR_AMBIGUOUS_ARCHIVE,ERR_BAD_FORMAT:()=>ERR_BAD_FORMAT,ERR_CENTRAL_DIRECTORY_NOT_FOUND:()=>ERR_CENTRAL_DIRECTORY_NOT_FOUND,
ERR_CODEC_OUT_OF_MEMORY:()=>ERR_CODEC_OUT_OF_MEMORY,ERR_ENCRYPTED:()=>ERR_ENCRYPTED,ERR_ENCRYPTED_CENTRAL_DIRECTORY:()=>ERR_ENCRYPTED_CENTRAL_DIRECTORY,ERR_ENTRY_DATA_OUT_OF_BOUNDS:()=>ERR_ENTRY_DATA_OUT_OF_BOUNDS,
ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND:()=>ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND,ERR_EOCDR_NOT_FOUND:()=>ERR_EOCDR_NOT_FOUND,ERR_EXTRAFIELD_ZIP64_NOT_FOUND:()=>ERR_EXTRAFIELD_ZIP64_NOT_FOUND,ERR_INVALID_AUTHENTICATION_CODE:()=>ERR_INVALID_AUTHENTICATION_CODE,
ERR_INVALID_COMPRESSED_DATA:()=>ERR_INVALID_COMPRESSED_DATA,ERR_INVALID_CRC32:()=>ERR_INVALID_CRC32,ERR_INVALID_FILENAME_VALIDATION:()=>ERR_INVALID_FILENAME_VALIDATION,ERR_INVALID_MAX_APPENDED_DATA_SIZE:()=>ERR_INVALID_MAX_APPENDED_DATA_SIZE,
ERR_INVALID_PASSWORD:()=>ERR_INVALID_PASSWORD,ERR_INVALID_STRICTNESS:()=>ERR_INVALID_STRICTNESS,ERR_INVALID_UNCOMPRESSED_SIZE:()=>ERR_INVALID_UNCOMPRESSED_SIZE,ERR_LOCAL_FILE_HEADER_NOT_FOUND:()=>ERR_LOCAL_FILE_HEADER_NOT_FOUND,
ERR_OVERLAPPING_ENTRY:()=>ERR_OVERLAPPING_ENTRY,ERR_SPLIT_ZIP_FILE:()=>ERR_SPLIT_ZIP_FILE,ERR_UNSAFE_FILENAME:()=>ERR_UNSAFE_FILENAME,ERR_UNSUPPORTED_COMPRESSION:()=>ERR_UNSUPPORTED_COMPRESSION,ERR_UNSUPPORTED_ENCRYPTION:()=>ERR_UNSUPPORTED_ENCRYPTION,
ERR_UNSUPPORTED_UINT64:()=>ERR_UNSUPPORTED_UINT64,ERR_WORKER_STARTUP_TIMEOUT:()=>ERR_WORKER_STARTUP_TIMEOUT,WARNING_APPENDED_DATA:()=>WARNING_APPENDED_DATA,WARNING_COMPRESSED_PATCHED_DATA:()=>WARNING_COMPRESSED_PATCHED_DATA,
WARNING_DUPLICATE_FILENAME:()=>WARNING_DUPLICATE_FILENAME,WARNING_MALFORMED_EXTRA_FIELD:()=>WARNING_MALFORMED_EXTRA_FIELD,WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET:()=>WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET,
WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG:()=>WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG,WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD:()=>WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD,
WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES:()=>WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES,WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME:()=>WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME,
WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY:()=>WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY,WARNING_MISSING_ZIP64_EXTRA_FIELD:()=>WARNING_MISSING_ZIP64_EXTRA_FIELD,WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY:()=>WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY,
WARNING_PREPENDED_CENTRAL_DIRECTORY:()=>WARNING_PREPENDED_CENTRAL_DIRECTORY,WARNING_PREPENDED_DATA:()=>WARNING_PREPENDED_DATA,WARNING_TRAILING_CENTRAL_DIRECTORY_DATA:()=>WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
WARNING_UNKNOWN_VERSION:()=>WARNING_UNKNOWN_VERSION,WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA:()=>WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA,WARNING_UNSORTED_CENTRAL_DIRECTORY:()=>WARNING_UNSORTED_CENTRAL_DIRECTORY,
WARNING_WRAPPED_ENTRIES_COUNT:()=>WARNING_WRAPPED_ENTRIES_COUNT,ZipReader:()=>ZipReader,ZipReaderStream:()=>ZipReaderStream,getEntryDataDescriptorLength:()=>getEntryDataDescriptorLength,isZipFile:()=>isZipFile});
function createEntryStream(entry,pendingEntries2){const{readable,writable}=new TransformStream;let dataReader;const entryStream={cancel:async reason=>{pendingEntries2.delete(entryStream);await(dataReader?
dataReader.cancel(reason):readable.cancel(reason))}};entryStream.readable=new ReadableStream({async pull(controller){if(!dataReader){dataReader=readable.getReader();pendingEntries2.add(entryStream);getData()}
const{done,value}=await dataReader.read();if(done){controller.close()}else{controller.enqueue(value)}},cancel:reason=>entryStream.cancel(reason)},{highWaterMark:0});return entryStream;async function getData(){
try{await entry.getData(writable,{preventClose:false})}catch(error){try{await writable.abort(error)}catch{}}finally{pendingEntries2.delete(entryStream)}}}async function isZipFile(reader,options={}){reader=
new GenericReader(reader);await initStream(reader);if(reader.size===UNDEFINED_VALUE||!reader.readUint8Array){reader=new BlobReader(await streamToBlob(reader.readable));await initStream(reader)}if(reader.
size<END_OF_CENTRAL_DIR_LENGTH){return false}const strictness=getStrictness(options,{});const rejectAmbiguousEndOfDirectory=strictness!=STRICTNESS_TOLERANT;const maxAppendedDataSize=getMaxAppendedDataSize(
options[OPTION_MAX_APPENDED_DATA_SIZE],strictness);const{endOfDirectoryInfo,endOfDirectoryReachingEndCount}=await findEndOfCentralDirectory(reader,rejectAmbiguousEndOfDirectory,maxAppendedDataSize);if(!endOfDirectoryInfo||
strictness==STRICTNESS_STRICT&&endOfDirectoryReachingEndCount>1){return false}const commentLength=getUint16(getDataView(endOfDirectoryInfo),20);const appendedDataOffset=endOfDirectoryInfo.offset+END_OF_CENTRAL_DIR_LENGTH+
commentLength;return reader.size-appendedDataOffset<=maxAppendedDataSize}function detectEncryptedCentralDirectory(directoryView){return directoryView.byteLength>=4&&getUint32(directoryView,0)==ARCHIVE_EXTRA_DATA_SIGNATURE}
function getWrappedFilesLength(directoryView,directoryArray,offset){let wrappedFilesLength=0;while(offset+CENTRAL_FILE_HEADER_LENGTH<=directoryArray.length&&getUint32(directoryView,offset)==CENTRAL_FILE_HEADER_SIGNATURE){
offset+=CENTRAL_FILE_HEADER_LENGTH+getUint16(directoryView,offset+28)+getUint16(directoryView,offset+30)+getUint16(directoryView,offset+32);wrappedFilesLength++}return wrappedFilesLength%(MAX_16_BITS+
1)?0:wrappedFilesLength}function pointsAtDirectory(reader,offset){return startsWithSignature(reader,offset,CENTRAL_FILE_HEADER_SIGNATURE)}async function startsWithSignature(reader,offset,signature){if(offset<
0||offset+4>reader.size){return false}const signatureArray=await readUint8Array(reader,offset,4);return getUint32(getDataView(signatureArray),0)==signature}async function findDigitalSignatureRecordOffset(reader,endOffset){
const startOffset=Math.max(0,endOffset-(6+MAX_16_BITS));const tailArray=await readUint8Array(reader,startOffset,endOffset-startOffset);const tailView=getDataView(tailArray);for(let indexByte=tailArray.
length-6;indexByte>=0;indexByte--){if(getUint32(tailView,indexByte)==DIGITAL_SIGNATURE_RECORD_SIGNATURE&&indexByte+6+getUint16(tailView,indexByte+4)==tailArray.length){return startOffset+indexByte}}}async function findZip64EndOfDirectoryOffset(reader,endOffset){
const startOffset=Math.max(0,endOffset-(ZIP64_END_OF_CENTRAL_DIR_LENGTH+MAX_16_BITS));const tailArray=await readUint8Array(reader,startOffset,endOffset-startOffset);const tailView=getDataView(tailArray);
for(let indexByte=tailArray.length-ZIP64_END_OF_CENTRAL_DIR_LENGTH;indexByte>=0;indexByte--){if(getUint32(tailView,indexByte)==ZIP64_END_OF_CENTRAL_DIR_SIGNATURE&&indexByte+12+Number(tailView.getBigUint64(
indexByte+4,true))==tailArray.length){return startOffset+indexByte}}}async function probeLocalHeaders(reader,directoryArray,directoryView,offsetDelta){let result={localHeaderFound:false,shiftedLocalHeaderFound:false};
let recordOffset=0;while(recordOffset+CENTRAL_FILE_HEADER_LENGTH<=directoryArray.length&&getUint32(directoryView,recordOffset)==CENTRAL_FILE_HEADER_SIGNATURE){const localHeaderOffset=getLocalHeaderOffset(
directoryArray,directoryView,recordOffset);if(localHeaderOffset!==UNDEFINED_VALUE){const localHeaderFound=await startsWithSignature(reader,localHeaderOffset,LOCAL_FILE_HEADER_SIGNATURE);const shiftedLocalHeaderFound=await startsWithSignature(
reader,localHeaderOffset+offsetDelta,LOCAL_FILE_HEADER_SIGNATURE);if(!recordOffset){result={localHeaderFound,shiftedLocalHeaderFound}}if(localHeaderFound!=shiftedLocalHeaderFound){return{localHeaderFound,
shiftedLocalHeaderFound}}}recordOffset+=CENTRAL_FILE_HEADER_LENGTH+getUint16(directoryView,recordOffset+28)+getUint16(directoryView,recordOffset+30)+getUint16(directoryView,recordOffset+32)}return result}
function getLocalHeaderOffset(directoryArray,directoryView,recordOffset){const localHeaderOffset=getUint32(directoryView,recordOffset+42);if(localHeaderOffset!=MAX_32_BITS){return localHeaderOffset}let offsetExtraField=recordOffset+
CENTRAL_FILE_HEADER_LENGTH+getUint16(directoryView,recordOffset+28);const endExtraField=Math.min(offsetExtraField+getUint16(directoryView,recordOffset+30),directoryArray.length);while(offsetExtraField+
4<=endExtraField){const type=getUint16(directoryView,offsetExtraField);const size=getUint16(directoryView,offsetExtraField+2);if(type==EXTRAFIELD_TYPE_ZIP64){let offsetValue=offsetExtraField+4;if(getUint32(
directoryView,recordOffset+24)==MAX_32_BITS){offsetValue+=8}if(getUint32(directoryView,recordOffset+20)==MAX_32_BITS){offsetValue+=8}return offsetValue+8<=endExtraField?getBigUint64(directoryView,offsetValue):
UNDEFINED_VALUE}offsetExtraField+=4+size}return UNDEFINED_VALUE}function readDigitalSignature(signatureRecordArray){if(signatureRecordArray.length>=6){const signatureRecordView=getDataView(signatureRecordArray);
if(getUint32(signatureRecordView,0)==DIGITAL_SIGNATURE_RECORD_SIGNATURE){const signatureDataLength=getUint16(signatureRecordView,4);if(6+signatureDataLength<=signatureRecordArray.length){return new Uint8Array(
signatureRecordArray.subarray(6,6+signatureDataLength))}}}}function getEncryptedDirectoryDataLength(directoryEncryptionInfo,declaredDirectoryDataLength,directoryDataLength){const encryptedDirectoryDataLength=directoryEncryptionInfo&&
directoryEncryptionInfo.compressedSize?directoryEncryptionInfo.compressedSize:declaredDirectoryDataLength;return encryptedDirectoryDataLength>0&&encryptedDirectoryDataLength<=directoryDataLength?encryptedDirectoryDataLength:
directoryDataLength}function getDirectoryEncryptionInfo(rawExtensibleData){const directoryEncryptionInfo={rawExtensibleData};if(rawExtensibleData.length>=28){const extensibleDataView=getDataView(rawExtensibleData);
const hashDataLength=getUint16(extensibleDataView,26);Object.assign(directoryEncryptionInfo,{compressionMethod:getUint16(extensibleDataView,0),compressedSize:getBigUint64(extensibleDataView,2),uncompressedSize:getBigUint64(
extensibleDataView,10),encryptionAlgorithm:getUint16(extensibleDataView,18),bitLength:getUint16(extensibleDataView,20),flags:getUint16(extensibleDataView,22),hashAlgorithm:getUint16(extensibleDataView,
24),hashData:rawExtensibleData.subarray(28,28+hashDataLength)})}return directoryEncryptionInfo}function readCommonHeader(directory,dataView,offset){const rawBitFlag=directory.rawBitFlag=getUint16(dataView,
offset+2);const encrypted=(rawBitFlag&BITFLAG_ENCRYPTED)==BITFLAG_ENCRYPTED;const rawLastModDate=getUint32(dataView,offset+6);Object.assign(directory,{encrypted,version:getUint16(dataView,offset),bitFlag:{
level:(rawBitFlag&BITFLAG_LEVEL)>>1,dataDescriptor:(rawBitFlag&BITFLAG_DATA_DESCRIPTOR)==BITFLAG_DATA_DESCRIPTOR,languageEncodingFlag:(rawBitFlag&BITFLAG_LANG_ENCODING_FLAG)==BITFLAG_LANG_ENCODING_FLAG},
rawLastModDate,lastModDate:getDate(rawLastModDate),filenameLength:getUint16(dataView,offset+22),extraFieldLength:getUint16(dataView,offset+24)})}function readCommonFooter(fileEntry,directory,dataView,offset,localDirectory){
const{rawExtraField}=directory;const extraField=directory.extraField=new Map;const rawExtraFieldView=getDataView(rawExtraField);let offsetExtraField=0;let malformedExtraField=false;try{while(offsetExtraField<
rawExtraField.length){const type=getUint16(rawExtraFieldView,offsetExtraField);const size=getUint16(rawExtraFieldView,offsetExtraField+2);extraField.set(type,{type,data:rawExtraField.slice(offsetExtraField+
4,offsetExtraField+4+size)});offsetExtraField+=4+size}}catch{malformedExtraField=true}if(offsetExtraField>rawExtraField.length){malformedExtraField=true}const compressionMethod=getUint16(dataView,offset+
4);Object.assign(directory,{signature:getUint32(dataView,offset+HEADER_OFFSET_SIGNATURE),crc32:getUint32(dataView,offset+HEADER_OFFSET_SIGNATURE),compressedSize:getUint32(dataView,offset+HEADER_OFFSET_COMPRESSED_SIZE),
uncompressedSize:getUint32(dataView,offset+HEADER_OFFSET_UNCOMPRESSED_SIZE)});const extraFieldZip64=extraField.get(EXTRAFIELD_TYPE_ZIP64);let extraFieldZip64Missing;if(extraFieldZip64){if(!readExtraFieldZip64(
extraFieldZip64,directory,localDirectory)){malformedExtraField=true}directory.extraFieldZip64=extraFieldZip64}else if(ZIP64_PROPERTIES.some(([propertyName,max])=>directory[propertyName]==max)){if(localDirectory){
malformedExtraField=true}else{extraFieldZip64Missing=true}}const extraFieldUnicodePath=extraField.get(EXTRAFIELD_TYPE_UNICODE_PATH);if(extraFieldUnicodePath){readExtraFieldUnicode(extraFieldUnicodePath,
PROPERTY_NAME_FILENAME,PROPERTY_NAME_RAW_FILENAME,directory,fileEntry);directory.extraFieldUnicodePath=extraFieldUnicodePath}const extraFieldUnicodeComment=extraField.get(EXTRAFIELD_TYPE_UNICODE_COMMENT);
if(extraFieldUnicodeComment){readExtraFieldUnicode(extraFieldUnicodeComment,PROPERTY_NAME_COMMENT,PROPERTY_NAME_RAW_COMMENT,directory,fileEntry);directory.extraFieldUnicodeComment=extraFieldUnicodeComment}
const extraFieldAES=extraField.get(EXTRAFIELD_TYPE_AES);if(extraFieldAES&&(compressionMethod==COMPRESSION_METHOD_AES||directory.encrypted)&&extraFieldAES.data.length>=7){readExtraFieldAES(extraFieldAES,
directory,compressionMethod);directory.extraFieldAES=extraFieldAES}else{if(extraFieldAES){malformedExtraField=true}directory.compressionMethod=compressionMethod}const extraFieldPkwareUnix=extraField.get(
EXTRAFIELD_TYPE_PKWARE_UNIX);if(extraFieldPkwareUnix){readExtraFieldUnixDates(extraFieldPkwareUnix,directory);directory.extraFieldPkwareUnix=extraFieldPkwareUnix}const extraFieldUnixType1=extraField.get(
EXTRAFIELD_TYPE_UNIX_TYPE1);if(extraFieldUnixType1){readExtraFieldUnixDates(extraFieldUnixType1,directory);directory.extraFieldUnixType1=extraFieldUnixType1}const extraFieldExtendedTimestamp=extraField.
get(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);if(extraFieldExtendedTimestamp){readExtraFieldExtendedTimestamp(extraFieldExtendedTimestamp,directory,localDirectory);directory.extraFieldExtendedTimestamp=extraFieldExtendedTimestamp}
const extraFieldNTFS=extraField.get(EXTRAFIELD_TYPE_NTFS);if(extraFieldNTFS){readExtraFieldNTFS(extraFieldNTFS,directory);directory.extraFieldNTFS=extraFieldNTFS}const extraFieldInfoZip=extraField.get(
EXTRAFIELD_TYPE_INFOZIP);let unixIdsRead;if(extraFieldInfoZip){unixIdsRead=readExtraFieldUnix(extraFieldInfoZip,directory,true);directory.extraFieldInfoZip=extraFieldInfoZip}const extraFieldUnix=extraField.
get(EXTRAFIELD_TYPE_UNIX);if(extraFieldUnix){readExtraFieldUnix(extraFieldUnix,unixIdsRead?{}:directory,false);directory.extraFieldUnix=extraFieldUnix}const extraFieldUSDZ=extraField.get(EXTRAFIELD_TYPE_USDZ);
if(extraFieldUSDZ){directory.extraFieldUSDZ=extraFieldUSDZ}if(extraFieldZip64Missing){throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND)}return malformedExtraField}function readExtraFieldZip64(extraFieldZip64,directory,localDirectory){
directory.zip64=true;const extraFieldView=getDataView(extraFieldZip64.data);const missingProperties=ZIP64_PROPERTIES.filter(([propertyName,max])=>directory[propertyName]==max);const requiredLength=missingProperties.
reduce((length,[,max])=>length+ZIP64_EXTRACTION[max].bytes,0);if(extraFieldZip64.data.length<requiredLength){if(localDirectory){return false}throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND)}const values=[];
try{for(let indexMissingProperty=0,offset=0;indexMissingProperty<missingProperties.length;indexMissingProperty++){const[,max]=missingProperties[indexMissingProperty];const extraction=ZIP64_EXTRACTION[max];
values.push(extraction.getValue(extraFieldView,offset));offset+=extraction.bytes}}catch(error){if(localDirectory){return false}throw error}missingProperties.forEach(([propertyName],indexMissingProperty)=>{
directory[propertyName]=extraFieldZip64[propertyName]=values[indexMissingProperty]});return true}function readExtraFieldUnicode(extraFieldUnicode,propertyName,rawPropertyName,directory,fileEntry){if(extraFieldUnicode.
data.length<5){extraFieldUnicode.valid=false;return}const extraFieldView=getDataView(extraFieldUnicode.data);const computedCrc32=new Crc32;computedCrc32.append(fileEntry[rawPropertyName]);const computedCrc32View=getDataView(
new Uint8Array(4));computedCrc32View.setUint32(0,computedCrc32.get(),true);const nameCrc32=getUint32(extraFieldView,1);const version2=getUint8(extraFieldView,0);Object.assign(extraFieldUnicode,{version:version2,
[propertyName]:decodeText2(extraFieldUnicode.data.subarray(5)),valid:version2==1&&!fileEntry.bitFlag.languageEncodingFlag&&nameCrc32==getUint32(computedCrc32View,0)});if(extraFieldUnicode.valid){directory[propertyName]=
extraFieldUnicode[propertyName];directory[propertyName+PROPERTY_NAME_UTF8_SUFFIX]=true}}function readExtraFieldAES(extraFieldAES,directory,compressionMethod){const extraFieldView=getDataView(extraFieldAES.
data);const strength=getUint8(extraFieldView,4);Object.assign(extraFieldAES,{vendorVersion:getUint8(extraFieldView,0),vendorId:getUint8(extraFieldView,2),strength,originalCompressionMethod:compressionMethod,
compressionMethod:getUint16(extraFieldView,5)});directory.compressionMethod=extraFieldAES.compressionMethod;if(extraFieldAES.vendorVersion!=VENDOR_VERSION_AE_1){directory.crc32=UNDEFINED_VALUE}}function readExtraFieldNTFS(extraFieldNTFS,directory){
const extraFieldView=getDataView(extraFieldNTFS.data);let offsetExtraField=4;let tag1Data;try{while(offsetExtraField<extraFieldNTFS.data.length&&!tag1Data){const tagValue=getUint16(extraFieldView,offsetExtraField);
const attributeSize=getUint16(extraFieldView,offsetExtraField+2);if(tagValue==EXTRAFIELD_TYPE_NTFS_TAG1){tag1Data=extraFieldNTFS.data.slice(offsetExtraField+4,offsetExtraField+4+attributeSize)}offsetExtraField+=
4+attributeSize}}catch{}if(tag1Data&&tag1Data.length==24){const tag1View=getDataView(tag1Data);const rawLastModDate=tag1View.getBigUint64(0,true);const rawLastAccessDate=tag1View.getBigUint64(8,true);
const rawCreationDate=tag1View.getBigUint64(16,true);Object.assign(extraFieldNTFS,{rawLastModDate,rawLastAccessDate,rawCreationDate});const lastModDate=getDateNTFS(rawLastModDate);const lastAccessDate=getDateNTFS(
rawLastAccessDate);const creationDate=getDateNTFS(rawCreationDate);const extraFieldData={lastModDate,lastAccessDate,creationDate};Object.assign(extraFieldNTFS,extraFieldData);Object.assign(directory,extraFieldData,
{rawLastAccessDate,rawCreationDate})}}function readExtraFieldUnixDates(extraField,directory){if(extraField.data.length<8){return}const extraFieldView=getDataView(extraField.data);const lastAccessDate=new Date(
(getUint32(extraFieldView,0)|0)*1e3);const lastModDate=new Date((getUint32(extraFieldView,4)|0)*1e3);const extraFieldData={lastAccessDate,lastModDate};if(extraField.data.length>=12){extraFieldData.uid=
getUint16(extraFieldView,8);extraFieldData.gid=getUint16(extraFieldView,10)}Object.assign(extraField,extraFieldData);Object.assign(directory,extraFieldData)}function readExtraFieldUnix(extraField,directory,isInfoZip){
try{const view=getDataView(extraField.data);let uid,gid;if(isInfoZip){let offset=0;const version2=getUint8(view,offset++);const uidSize=getUint8(view,offset++);uid=unpackUnixId(extraField.data.subarray(
offset,offset+uidSize));offset+=uidSize;const gidSize=getUint8(view,offset++);gid=unpackUnixId(extraField.data.subarray(offset,offset+gidSize));Object.assign(extraField,{version:version2,uid,gid})}else if(extraField.
data.length>=4){uid=getUint16(view,0);gid=getUint16(view,2);Object.assign(extraField,{uid,gid})}if(uid!==UNDEFINED_VALUE){directory.uid=uid}if(gid!==UNDEFINED_VALUE){directory.gid=gid}return uid!==UNDEFINED_VALUE||
gid!==UNDEFINED_VALUE}catch{}}function unpackUnixId(bytes){const buffer=new Uint8Array(4);buffer.set(bytes,0);const view=new DataView(buffer.buffer,buffer.byteOffset,4);return view.getUint32(0,true)}function readExtraFieldExtendedTimestamp(extraFieldExtendedTimestamp,directory,localDirectory){
if(!extraFieldExtendedTimestamp.data.length){return}const extraFieldView=getDataView(extraFieldExtendedTimestamp.data);const flags=getUint8(extraFieldView,0);const timeProperties=[];const timeRawProperties=[];
if(localDirectory){if((flags&1)==1){timeProperties.push(PROPERTY_NAME_LAST_MODIFICATION_DATE);timeRawProperties.push(PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE)}if((flags&2)==2){timeProperties.push(PROPERTY_NAME_LAST_ACCESS_DATE);
timeRawProperties.push(PROPERTY_NAME_RAW_LAST_ACCESS_DATE)}if((flags&4)==4){timeProperties.push(PROPERTY_NAME_CREATION_DATE);timeRawProperties.push(PROPERTY_NAME_RAW_CREATION_DATE)}}else if(extraFieldExtendedTimestamp.
data.length>=5){timeProperties.push(PROPERTY_NAME_LAST_MODIFICATION_DATE);timeRawProperties.push(PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE)}let offset=1;timeProperties.forEach((propertyName,indexProperty)=>{
if(extraFieldExtendedTimestamp.data.length>=offset+4){const time=getUint32(extraFieldView,offset);directory[propertyName]=extraFieldExtendedTimestamp[propertyName]=new Date((time|0)*1e3);const rawPropertyName=timeRawProperties[indexProperty];
extraFieldExtendedTimestamp[rawPropertyName]=time}offset+=4})}async function detectOverlappingEntry({reader,fileEntry,index,offset,crc32,compressedSize,uncompressedSize,dataOffset,dataDescriptor,extraFieldZip64,
readRanges}){let dataDescriptorLength=0;if(dataDescriptor){const zip64=Boolean(extraFieldZip64);const localDataDescriptor=await readLocalDataDescriptor(reader,dataOffset+compressedSize,{crc32,compressedSize,
uncompressedSize,zip64});if(localDataDescriptor){fileEntry.localDirectory.dataDescriptor=localDataDescriptor;dataDescriptorLength=getDataDescriptorLength(localDataDescriptor.zip64,localDataDescriptor.
signature)}else{dataDescriptorLength=getDataDescriptorLength(zip64,false)}}const range={start:offset,end:dataOffset+compressedSize+dataDescriptorLength,fileEntry};const{indexes,sortedRanges,pendingRanges}=readRanges;
if(!indexes.has(index)){const overlappingRange=findOverlappingRange(sortedRanges,range)||pendingRanges.find(otherRange=>rangesOverlap(range,otherRange));if(overlappingRange){const error=new Error(ERR_OVERLAPPING_ENTRY);
error.overlappingEntry=overlappingRange.fileEntry;throw error}indexes.add(index);pendingRanges.push(range);if(pendingRanges.length*pendingRanges.length>sortedRanges.length){pendingRanges.sort((range2,otherRange)=>range2.
start-otherRange.start);readRanges.sortedRanges=mergeRanges(sortedRanges,pendingRanges);pendingRanges.length=0}}}function findOverlappingRange(sortedRanges,range){let low=0;let high=sortedRanges.length;
while(low<high){const middle=low+high>>>1;if(sortedRanges[middle].start<range.start){low=middle+1}else{high=middle}}const previousRange=sortedRanges[low-1];const nextRange=sortedRanges[low];if(previousRange&&
rangesOverlap(range,previousRange)){return previousRange}if(nextRange&&rangesOverlap(range,nextRange)){return nextRange}}function rangesOverlap(range,otherRange){return range.start<otherRange.end&&otherRange.
start<range.end}function mergeRanges(sortedRanges,pendingRanges){const mergedRanges=[];let indexSorted=0;let indexPending=0;while(indexSorted<sortedRanges.length||indexPending<pendingRanges.length){if(indexPending==
pendingRanges.length||indexSorted<sortedRanges.length&&sortedRanges[indexSorted].start<pendingRanges[indexPending].start){mergedRanges.push(sortedRanges[indexSorted++])}else{mergedRanges.push(pendingRanges[indexPending++])}}
return mergedRanges}async function readLocalDataDescriptor(reader,offset,{crc32,compressedSize,uncompressedSize,zip64}){const maxLength=DATA_DESCRIPTOR_RECORD_ZIP_64_LENGTH+DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH;
const length=Math.min(maxLength,Math.max(0,reader.size-offset));const dataDescriptorArray=length?await readUint8Array(reader,offset,length):EMPTY_UINT8_ARRAY;const dataDescriptorView=getDataView(dataDescriptorArray);
const candidates=[[zip64,true],[zip64,false],[!zip64,true],[!zip64,false]].map(([zip64Layout,signature])=>readDataDescriptor(dataDescriptorView,zip64Layout,signature)).filter(candidate=>candidate&&candidate.
compressedSize==compressedSize&&candidate.uncompressedSize==uncompressedSize);return candidates.find(candidate=>candidate.crc32==crc32)||candidates[0]||readDataDescriptor(dataDescriptorView,zip64,true)||
readDataDescriptor(dataDescriptorView,zip64,false)}async function getEntryDataDescriptorLength(reader,offset,{crc32,compressedSize,uncompressedSize,extraFieldZip64}){const dataDescriptor=await readLocalDataDescriptor(
reader,offset,{crc32,compressedSize,uncompressedSize,zip64:Boolean(extraFieldZip64)});if(dataDescriptor&&dataDescriptor.compressedSize==compressedSize&&dataDescriptor.uncompressedSize==uncompressedSize){
return getDataDescriptorLength(dataDescriptor.zip64,dataDescriptor.signature)}}function readDataDescriptor(dataDescriptorView,zip64,signature){const offset=signature?DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH:
0;if(dataDescriptorView.byteLength<getDataDescriptorLength(zip64,signature)||signature&&getUint32(dataDescriptorView,0)!=DATA_DESCRIPTOR_RECORD_SIGNATURE){return UNDEFINED_VALUE}const crc32=getUint32(
dataDescriptorView,offset);let compressedSize;let uncompressedSize;try{if(zip64){compressedSize=getBigUint64(dataDescriptorView,offset+4);uncompressedSize=getBigUint64(dataDescriptorView,offset+12)}else{
compressedSize=getUint32(dataDescriptorView,offset+4);uncompressedSize=getUint32(dataDescriptorView,offset+8)}}catch{return UNDEFINED_VALUE}return{signature,zip64,crc32,compressedSize,uncompressedSize}}
function getDataDescriptorLength(zip64,signature){return(zip64?DATA_DESCRIPTOR_RECORD_ZIP_64_LENGTH:DATA_DESCRIPTOR_RECORD_LENGTH)+(signature?DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH:0)}function getDiskOffset(reader,diskNumber){
return reader.getDiskOffset?reader.getDiskOffset(diskNumber):0}async function startsWithSplitZipSignature(reader){return await getFirstSignature(reader)==SPLIT_ZIP_FILE_SIGNATURE}async function startsWithSplitZipMarker(reader){
const signature=await getFirstSignature(reader);return signature==SPLIT_ZIP_FILE_SIGNATURE||signature==TEMPORARY_SPLIT_ZIP_FILE_SIGNATURE}async function getFirstSignature(reader){const signatureArray=await readUint8Array(
reader,0,SPLIT_ZIP_FILE_SIGNATURE_LENGTH);return getUint32(getDataView(signatureArray))}function isStrictnessValue(value){return value===STRICTNESS_STRICT||value===STRICTNESS_BALANCED||value===STRICTNESS_TOLERANT}
function getDecodableOutputSize(outputSize,compressedSize,compressed){return Math.min(outputSize,compressed?compressedSize*MAX_DEFLATE_EXPANSION_RATIO:compressedSize)}function getStrictness(options,inheritedOptions){
return resolveStrictness(options,resolveStrictness(inheritedOptions,STRICTNESS_BALANCED))}function resolveStrictness(options,inheritedStrictness){const strictness=options[OPTION_STRICTNESS];if(strictness!==
UNDEFINED_VALUE){if(!isStrictnessValue(strictness)){throw new Error(ERR_INVALID_STRICTNESS)}return strictness}const checkAmbiguity=options[OPTION_CHECK_AMBIGUITY];if(checkAmbiguity===UNDEFINED_VALUE){
return inheritedStrictness}if(checkAmbiguity){return STRICTNESS_STRICT}return inheritedStrictness==STRICTNESS_TOLERANT?STRICTNESS_TOLERANT:STRICTNESS_BALANCED}function getCheckLocalDirectory(checkLocalDirectory,strictness){
if(checkLocalDirectory===UNDEFINED_VALUE){return strictness!=STRICTNESS_TOLERANT}return Boolean(checkLocalDirectory)}function getCheckLocalFilename(checkLocalFilename,strictness){if(checkLocalFilename===
UNDEFINED_VALUE){return strictness==STRICTNESS_STRICT}return Boolean(checkLocalFilename)}function getFilenameValidation(filenameValidation,strictness){if(filenameValidation===UNDEFINED_VALUE){return strictness}
if(!isStrictnessValue(filenameValidation)){throw new Error(ERR_INVALID_FILENAME_VALIDATION)}return filenameValidation}function isUnsafeFilename(filename,filenameValidation){if(filenameValidation==STRICTNESS_TOLERANT){
return false}const pathParts=filename.split("/");if(pathParts.length>1&&pathParts[pathParts.length-1]===""){pathParts.pop()}if(PARENT_DIRECTORY_REGEXP.test(filename)||filename.startsWith("/")||filename.
startsWith("\\")||DRIVE_LETTER_REGEXP.test(filename)){return true}return filenameValidation==STRICTNESS_STRICT&&(pathParts.includes(".")||pathParts.includes("")||filename.includes("\0"))}function getMaxAppendedDataSize(maxAppendedDataSize,strictness){
if(maxAppendedDataSize!==UNDEFINED_VALUE){const size=toNumber(maxAppendedDataSize);if(typeof size!=NUMBER_TYPE||Number.isNaN(size)||size<0){throw new Error(ERR_INVALID_MAX_APPENDED_DATA_SIZE)}return size}
if(strictness==STRICTNESS_STRICT){return 0}if(strictness==STRICTNESS_TOLERANT){return Infinity}return MAX_16_BITS}async function findEndOfCentralDirectory(reader,rejectAmbiguous,maxAppendedDataSize){const{
size}=reader;const anchoredLength=Math.min(size,END_OF_CENTRAL_DIR_LENGTH+MAX_16_BITS);const remoteProbeBudget={remaining:MAX_END_OF_CENTRAL_DIR_PROBES};let endOfDirectoryInfo;let plausibleEndOfDirectoryInfo;
let endOfDirectoryReachingEndCount=0;for await(const[anchoredView,anchoredOffset,anchoredArray,indexByte,offset]of scanEndOfCentralDirectory(reader,anchoredLength)){const commentLength=getUint16(anchoredView,
indexByte+20);if(offset+END_OF_CENTRAL_DIR_LENGTH+commentLength==size){const reachability=await getCentralDirectoryReachability(reader,anchoredView,anchoredOffset,indexByte,offset,size,remoteProbeBudget);
if(reachability==CENTRAL_DIRECTORY_REACHABLE){if(!endOfDirectoryInfo){endOfDirectoryInfo=getEndOfCentralDirectoryInfo(anchoredArray,indexByte,offset)}endOfDirectoryReachingEndCount++;if(!rejectAmbiguous||
endOfDirectoryReachingEndCount>1){break}}else if(reachability==CENTRAL_DIRECTORY_PLAUSIBLE&&!plausibleEndOfDirectoryInfo){plausibleEndOfDirectoryInfo=getEndOfCentralDirectoryInfo(anchoredArray,indexByte,
offset)}}}if(!endOfDirectoryInfo){endOfDirectoryInfo=plausibleEndOfDirectoryInfo}if(!endOfDirectoryInfo){endOfDirectoryInfo=await seekEndOfCentralDirectory(reader,maxAppendedDataSize,remoteProbeBudget)}
return{endOfDirectoryInfo,endOfDirectoryReachingEndCount}}async function seekEndOfCentralDirectory(reader,maxAppendedDataSize,remoteProbeBudget){const{size}=reader;const searchLength=Math.min(size,maxAppendedDataSize==
Infinity?size:END_OF_CENTRAL_DIR_LENGTH+MAX_16_BITS+maxAppendedDataSize);let firstSignatureInfo,plausibleInfo;for await(const[searchView,searchOffset,searchArray,indexByte,offset]of scanEndOfCentralDirectory(
reader,searchLength)){const record=getEndOfCentralDirectoryInfo(searchArray,indexByte,offset);if(!firstSignatureInfo){firstSignatureInfo=record}const reachability=await getCentralDirectoryReachability(
reader,searchView,searchOffset,indexByte,offset,size,remoteProbeBudget);if(reachability==CENTRAL_DIRECTORY_REACHABLE){return record}if(reachability==CENTRAL_DIRECTORY_PLAUSIBLE&&!plausibleInfo){plausibleInfo=
record}}return plausibleInfo||firstSignatureInfo}async function*scanEndOfCentralDirectory(reader,scanLength){const scanOffset=reader.size-scanLength;const scanArray=await readUint8Array(reader,scanOffset,
scanLength);const scanView=getDataView(scanArray);for(let indexByte=scanArray.length-END_OF_CENTRAL_DIR_LENGTH;indexByte>=0;indexByte--){if(getUint32(scanView,indexByte)==END_OF_CENTRAL_DIR_SIGNATURE){
yield[scanView,scanOffset,scanArray,indexByte,scanOffset+indexByte]}}}function getEndOfCentralDirectoryInfo(scanArray,indexByte,offset){return{offset,buffer:new Uint8Array(scanArray.subarray(indexByte,
indexByte+END_OF_CENTRAL_DIR_LENGTH)).buffer}}async function getCentralDirectoryReachability(reader,view,anchoredOffset,indexByte,offset,size,remoteProbeBudget){const filesLength=getUint16(view,indexByte+
10);const directoryDataLength=getUint32(view,indexByte+12);const directoryDataOffset=getUint32(view,indexByte+16);if(filesLength==MAX_16_BITS||directoryDataLength==MAX_32_BITS||directoryDataOffset==MAX_32_BITS){
const locatorSignature=await readSignature(reader,view,anchoredOffset,offset-ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH,size,remoteProbeBudget);return locatorSignature==ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE?
CENTRAL_DIRECTORY_REACHABLE:CENTRAL_DIRECTORY_UNREACHABLE}if(!filesLength&&!directoryDataLength){return CENTRAL_DIRECTORY_PLAUSIBLE}const directoryDiskNumber=getUint16(view,indexByte+6);for(const centralDirectoryOffset of[
offset-directoryDataLength,getDiskOffset(reader,directoryDiskNumber)+directoryDataOffset]){if(await readSignature(reader,view,anchoredOffset,centralDirectoryOffset,size,remoteProbeBudget)==CENTRAL_FILE_HEADER_SIGNATURE){
return CENTRAL_DIRECTORY_REACHABLE}}return CENTRAL_DIRECTORY_UNREACHABLE}async function readSignature(reader,view,anchoredOffset,signatureOffset,size,remoteProbeBudget){if(signatureOffset<0||signatureOffset+
4>size){return UNDEFINED_VALUE}if(signatureOffset>=anchoredOffset){return getUint32(view,signatureOffset-anchoredOffset)}if(remoteProbeBudget.remaining>0){remoteProbeBudget.remaining--;const signatureArray=await readUint8Array(
reader,signatureOffset,4);return getUint32(getDataView(signatureArray),0)}return UNDEFINED_VALUE}function validateLocalDirectory(zipEntry,localDirectory,rawLocalFilename,checkLocalFilename,warnings){const{
rawFilename}=zipEntry;const reject=!warnings;const maskedLocalDirectory=zipEntry.decryptedDirectory&&(localDirectory.rawBitFlag&BITFLAG_MASKED_LOCAL_HEADERS)==BITFLAG_MASKED_LOCAL_HEADERS;if(checkLocalFilename&&
!maskedLocalDirectory&&(rawLocalFilename.length!=rawFilename.length||rawLocalFilename.some((byteValue,indexByte)=>byteValue!=rawFilename[indexByte]))){reportAmbiguity(reject,warnings,WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME)}
if((localDirectory.rawBitFlag&BITFLAG_AMBIGUITY_MASK)!=(zipEntry.rawBitFlag&BITFLAG_AMBIGUITY_MASK)){reportAmbiguity(reject,warnings,WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG)}if(localDirectory.compressionMethod!=
zipEntry.compressionMethod){reportAmbiguity(reject,warnings,WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD)}if(!localDirectory.bitFlag.dataDescriptor&&!maskedLocalDirectory&&(localDirectory.crc32||
localDirectory.compressedSize||localDirectory.uncompressedSize)&&(localDirectory.crc32!=zipEntry.crc32||localDirectory.compressedSize!=zipEntry.compressedSize||localDirectory.uncompressedSize!=zipEntry.
uncompressedSize)){reportAmbiguity(reject,warnings,WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES)}}function validateDataDescriptor(zipEntry,localDirectory,warnings){const{dataDescriptor}=localDirectory;
const maskedLocalDirectory=zipEntry.decryptedDirectory&&(localDirectory.rawBitFlag&BITFLAG_MASKED_LOCAL_HEADERS)==BITFLAG_MASKED_LOCAL_HEADERS;if(dataDescriptor&&!maskedLocalDirectory&&(zipEntry.crc32!==
UNDEFINED_VALUE&&dataDescriptor.crc32!=zipEntry.crc32||dataDescriptor.compressedSize!=zipEntry.compressedSize||dataDescriptor.uncompressedSize!=zipEntry.uncompressedSize)){reportAmbiguity(!warnings,warnings,
WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES)}}function reportAmbiguity(reject,warnings,reason){if(reject){throwAmbiguousArchive(reason)}else{addWarning(warnings,reason)}}function throwAmbiguousArchive(reason){
const error=new Error(ERR_AMBIGUOUS_ARCHIVE);error.reason=reason;throw error}function getOptionValue(zipReader,options,name){return options[name]===UNDEFINED_VALUE?zipReader.options[name]:options[name]}
function getFunctionOptionValue(zipReader,options,name){return checkFunctionOption(getOptionValue(zipReader,options,name))}function getDate(timeRaw){const date=(timeRaw&4294901760)>>16,time=timeRaw&MAX_16_BITS;
const result=new Date(1980+((date&65024)>>9),((date&480)>>5)-1,date&31,(time&63488)>>11,(time&2016)>>5,(time&31)*2,0);return result<MIN_DATE?MIN_DATE:result}function getDateNTFS(timeRaw){return new Date(
Number(timeRaw/BigInt(1e4)-BigInt(116444736e5)))}function getUint8(view,offset){return view.getUint8(offset)}function getUint16(view,offset){return view.getUint16(offset,true)}function getUint32(view,offset){
return view.getUint32(offset,true)}function getBigUint64(view,offset){const value=view.getBigUint64(offset,true);if(value>MAX_SAFE_UINT64){throw new Error(ERR_UNSUPPORTED_UINT64)}return Number(value)}
var ERR_BAD_FORMAT,ERR_EOCDR_NOT_FOUND,ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND,ERR_CENTRAL_DIRECTORY_NOT_FOUND,ERR_ENCRYPTED,ERR_UNSUPPORTED_ENCRYPTION,ERR_SPLIT_ZIP_FILE,ERR_ENTRY_DATA_OUT_OF_BOUNDS,ERR_AMBIGUOUS_ARCHIVE,
ERR_ENCRYPTED_CENTRAL_DIRECTORY,ERR_UNSAFE_FILENAME,ERR_INVALID_STRICTNESS,ERR_INVALID_FILENAME_VALIDATION,ERR_INVALID_MAX_APPENDED_DATA_SIZE,ERR_UNSUPPORTED_UINT64,WARNING_UNSORTED_CENTRAL_DIRECTORY,
WARNING_UNKNOWN_VERSION,WARNING_COMPRESSED_PATCHED_DATA,WARNING_MALFORMED_EXTRA_FIELD,WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA,WARNING_WRAPPED_ENTRIES_COUNT,WARNING_APPENDED_DATA,WARNING_PREPENDED_DATA,WARNING_PREPENDED_CENTRAL_DIRECTORY,
WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET,WARNING_MISSING_ZIP64_EXTRA_FIELD,WARNING_DUPLICATE_FILENAME,WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY,WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY,
WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME,WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG,WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD,WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES,
MAX_KNOWN_VERSION,DRIVE_LETTER_REGEXP,PARENT_DIRECTORY_REGEXP,CHARSET_UTF8,PROPERTY_NAME_UTF8_SUFFIX,CHARSET_CP437,BITFLAG_AMBIGUITY_MASK,VENDOR_VERSION_AE_1,ZIP64_PROPERTIES,ZIP64_EXTRACTION,MAX_SAFE_UINT64,
MAX_END_OF_CENTRAL_DIR_PROBES,MAX_DEFLATE_EXPANSION_RATIO,CENTRAL_DIRECTORY_UNREACHABLE,CENTRAL_DIRECTORY_PLAUSIBLE,CENTRAL_DIRECTORY_REACHABLE,ZipReader,ZipReaderStream,ZipEntry;var init_zip_reader=__esm(
{"node_modules/@zip.js/zip.js/lib/core/zip-reader.js"(){init_constants();init_configuration();init_codec_registry();init_codec_pool();init_io();init_decode_text();init_array();init_warnings();init_compatible_streams();
init_error();init_crc32();init_zip_entry();init_options();ERR_BAD_FORMAT="File format is not recognized";ERR_EOCDR_NOT_FOUND="End of central directory not found";ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND="End\
 of Zip64 central directory locator not found";ERR_CENTRAL_DIRECTORY_NOT_FOUND="Central directory header not found";ERR_ENCRYPTED="File contains encrypted entry";ERR_UNSUPPORTED_ENCRYPTION="Encryption\
 method not supported";ERR_SPLIT_ZIP_FILE="Split zip file";ERR_ENTRY_DATA_OUT_OF_BOUNDS="Entry data out of bounds";ERR_AMBIGUOUS_ARCHIVE="Ambiguous archive";ERR_ENCRYPTED_CENTRAL_DIRECTORY="Encrypted \
central directory is not supported";ERR_UNSAFE_FILENAME="Unsafe filename";ERR_INVALID_STRICTNESS="Invalid strictness (must be 'strict', 'balanced' or 'tolerant')";ERR_INVALID_FILENAME_VALIDATION="Inva\
lid filenameValidation (must be 'strict', 'balanced' or 'tolerant')";ERR_INVALID_MAX_APPENDED_DATA_SIZE="Invalid maxAppendedDataSize (must be a number greater than or equal to 0)";ERR_UNSUPPORTED_UINT64=
"64-bit value exceeds Number.MAX_SAFE_INTEGER";WARNING_UNSORTED_CENTRAL_DIRECTORY="unsorted central directory";WARNING_UNKNOWN_VERSION="unknown version needed to extract";WARNING_COMPRESSED_PATCHED_DATA=
"compressed patched data";WARNING_MALFORMED_EXTRA_FIELD="malformed extra field";WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA="unknown zip64 extensible data";WARNING_WRAPPED_ENTRIES_COUNT="wrapped entries cou\
nt";WARNING_APPENDED_DATA="appended data";WARNING_PREPENDED_DATA="prepended data";WARNING_PREPENDED_CENTRAL_DIRECTORY="prepended central directory";WARNING_TRAILING_CENTRAL_DIRECTORY_DATA="trailing ce\
ntral directory data";WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET="mismatched central directory offset";WARNING_MISSING_ZIP64_EXTRA_FIELD="missing zip64 extra field";WARNING_DUPLICATE_FILENAME="duplic\
ate filename";WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY="mismatched zip64 end of central directory record";WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY="multiple end of central directory records";
WARNING_MISMATCHED_LOCAL_FILE_HEADER_FILENAME="mismatched local file header (filename)";WARNING_MISMATCHED_LOCAL_FILE_HEADER_BIT_FLAG="mismatched local file header (general purpose bit flag)";WARNING_MISMATCHED_LOCAL_FILE_HEADER_COMPRESSION_METHOD=
"mismatched local file header (compression method)";WARNING_MISMATCHED_LOCAL_FILE_HEADER_CRC32_OR_SIZES="mismatched local file header (crc32 or sizes)";MAX_KNOWN_VERSION=63;DRIVE_LETTER_REGEXP=/^[a-zA-Z]:/;
PARENT_DIRECTORY_REGEXP=/(^|[\\/])\.\.([\\/]|$)/;CHARSET_UTF8="utf-8";PROPERTY_NAME_UTF8_SUFFIX="UTF8";CHARSET_CP437="cp437";BITFLAG_AMBIGUITY_MASK=BITFLAG_ENCRYPTED|BITFLAG_DATA_DESCRIPTOR|BITFLAG_STRONG_ENCRYPTION|
BITFLAG_LANG_ENCODING_FLAG;VENDOR_VERSION_AE_1=1;ZIP64_PROPERTIES=[[PROPERTY_NAME_UNCOMPRESSED_SIZE,MAX_32_BITS],[PROPERTY_NAME_COMPRESSED_SIZE,MAX_32_BITS],[PROPERTY_NAME_OFFSET,MAX_32_BITS],[PROPERTY_NAME_DISK_NUMBER_START,
MAX_16_BITS]];ZIP64_EXTRACTION={[MAX_16_BITS]:{getValue:getUint32,bytes:4},[MAX_32_BITS]:{getValue:getBigUint64,bytes:8}};MAX_SAFE_UINT64=BigInt(Number.MAX_SAFE_INTEGER);MAX_END_OF_CENTRAL_DIR_PROBES=
64;MAX_DEFLATE_EXPANSION_RATIO=1032;CENTRAL_DIRECTORY_UNREACHABLE=0;CENTRAL_DIRECTORY_PLAUSIBLE=1;CENTRAL_DIRECTORY_REACHABLE=2;ZipReader=class{constructor(reader,options={}){Object.assign(this,{reader:new GenericReader(
reader),options:options||{},readRanges:{indexes:new Set,sortedRanges:[],pendingRanges:[]},entriesMissingZip64ExtraField:new WeakSet})}async*getEntriesGenerator(options={}){const zipReader=this;let{reader}=zipReader;
await initStream(reader);if(reader.size===UNDEFINED_VALUE||!reader.readUint8Array){reader=new BlobReader(await streamToBlob(reader.readable));await initStream(reader)}if(reader.size<END_OF_CENTRAL_DIR_LENGTH){
throw new Error(ERR_BAD_FORMAT)}const warnings=zipReader.warnings=[];const strictness=getStrictness(options,zipReader.options);const checkAmbiguity=strictness==STRICTNESS_STRICT;const rejectAmbiguousEndOfDirectory=strictness!=
STRICTNESS_TOLERANT;const maxAppendedDataSize=getMaxAppendedDataSize(getOptionValue(zipReader,options,OPTION_MAX_APPENDED_DATA_SIZE),strictness);const filenameValidation=getFilenameValidation(getOptionValue(
zipReader,options,OPTION_FILENAME_VALIDATION),strictness);const normalizeFilename=getOptionValue(zipReader,options,OPTION_NORMALIZE_FILENAME);const{endOfDirectoryInfo,endOfDirectoryReachingEndCount}=await findEndOfCentralDirectory(
reader,rejectAmbiguousEndOfDirectory,maxAppendedDataSize);if(!endOfDirectoryInfo){if(await startsWithSplitZipSignature(reader)){throw new Error(ERR_SPLIT_ZIP_FILE)}else{throw new Error(ERR_EOCDR_NOT_FOUND)}}
if(rejectAmbiguousEndOfDirectory&&endOfDirectoryReachingEndCount>1){throwAmbiguousArchive(WARNING_MULTIPLE_END_OF_CENTRAL_DIRECTORY)}const endOfDirectoryView=getDataView(endOfDirectoryInfo);let directoryDataLength=getUint32(
endOfDirectoryView,12);let directoryDataOffset=getUint32(endOfDirectoryView,16);const commentOffset=endOfDirectoryInfo.offset;const commentLength=getUint16(endOfDirectoryView,20);const appendedDataOffset=commentOffset+
END_OF_CENTRAL_DIR_LENGTH+commentLength;const appendedDataLength=reader.size-appendedDataOffset;if(appendedDataLength>maxAppendedDataSize){throwAmbiguousArchive(WARNING_APPENDED_DATA)}if(appendedDataLength>
0){addWarning(warnings,WARNING_APPENDED_DATA)}let lastDiskNumber=getUint16(endOfDirectoryView,4);const expectedLastDiskNumber=reader.lastDiskNumber||0;let diskNumber=getUint16(endOfDirectoryView,6);let filesLength=getUint16(
endOfDirectoryView,10);let prependedDataLength=0;let prependedCentralDirectory;let startOffset;let zip64EndOfDirectory;let zip64EndOfDirectoryVersion2;let zip64EndOfDirectoryLength=ZIP64_END_OF_CENTRAL_DIR_LENGTH;
let directoryEncryptionInfo;const requiresZip64=directoryDataOffset==MAX_32_BITS||directoryDataLength==MAX_32_BITS||filesLength==MAX_16_BITS||diskNumber==MAX_16_BITS;if(directoryDataOffset!=MAX_32_BITS&&
diskNumber!=MAX_16_BITS){directoryDataOffset+=getDiskOffset(reader,diskNumber)}if(requiresZip64){const endOfDirectoryLocatorArray=endOfDirectoryInfo.offset>=ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH?await readUint8Array(
reader,endOfDirectoryInfo.offset-ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH,ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH):EMPTY_UINT8_ARRAY;const endOfDirectoryLocatorView=getDataView(endOfDirectoryLocatorArray);
if(endOfDirectoryLocatorArray.length==ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH&&getUint32(endOfDirectoryLocatorView,0)==ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE){directoryDataOffset=getDiskOffset(reader,
getUint32(endOfDirectoryLocatorView,4))+getBigUint64(endOfDirectoryLocatorView,8);let endOfDirectoryArray=await readUint8Array(reader,directoryDataOffset,ZIP64_END_OF_CENTRAL_DIR_LENGTH);let endOfDirectoryView2=getDataView(
endOfDirectoryArray);if(endOfDirectoryArray.length<ZIP64_END_OF_CENTRAL_DIR_LENGTH||getUint32(endOfDirectoryView2,0)!=ZIP64_END_OF_CENTRAL_DIR_SIGNATURE){const locatorOffset=endOfDirectoryInfo.offset-
ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH;let expectedDirectoryDataOffset=locatorOffset-ZIP64_END_OF_CENTRAL_DIR_LENGTH;if(!await startsWithSignature(reader,expectedDirectoryDataOffset,ZIP64_END_OF_CENTRAL_DIR_SIGNATURE)){
expectedDirectoryDataOffset=await findZip64EndOfDirectoryOffset(reader,locatorOffset)}if(expectedDirectoryDataOffset!==UNDEFINED_VALUE&&expectedDirectoryDataOffset>=0&&directoryDataOffset!=expectedDirectoryDataOffset){
const originalDirectoryDataOffset=directoryDataOffset;directoryDataOffset=expectedDirectoryDataOffset;if(directoryDataOffset>originalDirectoryDataOffset){prependedDataLength=directoryDataOffset-originalDirectoryDataOffset}
endOfDirectoryArray=await readUint8Array(reader,directoryDataOffset,ZIP64_END_OF_CENTRAL_DIR_LENGTH);endOfDirectoryView2=getDataView(endOfDirectoryArray)}}if(endOfDirectoryArray.length<ZIP64_END_OF_CENTRAL_DIR_LENGTH||
getUint32(endOfDirectoryView2,0)!=ZIP64_END_OF_CENTRAL_DIR_SIGNATURE){throw new Error(ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND)}zip64EndOfDirectory=true;zip64EndOfDirectoryVersion2=getBigUint64(endOfDirectoryView2,
4)>ZIP64_END_OF_CENTRAL_DIR_LENGTH-12;if(zip64EndOfDirectoryVersion2){const extensibleDataLength=Math.min(getBigUint64(endOfDirectoryView2,4)-(ZIP64_END_OF_CENTRAL_DIR_LENGTH-12),reader.size-directoryDataOffset-
ZIP64_END_OF_CENTRAL_DIR_LENGTH);if(extensibleDataLength>0){zip64EndOfDirectoryLength+=extensibleDataLength;const rawExtensibleData=await readUint8Array(reader,directoryDataOffset+ZIP64_END_OF_CENTRAL_DIR_LENGTH,
extensibleDataLength);directoryEncryptionInfo=getDirectoryEncryptionInfo(rawExtensibleData)}}if(lastDiskNumber==MAX_16_BITS){lastDiskNumber=getUint32(endOfDirectoryView2,16)}else if(lastDiskNumber!=getUint32(
endOfDirectoryView2,16)){reportAmbiguity(checkAmbiguity,warnings,WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY)}if(diskNumber==MAX_16_BITS){diskNumber=getUint32(endOfDirectoryView2,20)}else if(diskNumber!=
getUint32(endOfDirectoryView2,20)){reportAmbiguity(checkAmbiguity,warnings,WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY)}if(filesLength==MAX_16_BITS){filesLength=getBigUint64(endOfDirectoryView2,
32)}else if(filesLength!=getBigUint64(endOfDirectoryView2,32)){reportAmbiguity(checkAmbiguity,warnings,WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY)}if(directoryDataLength==MAX_32_BITS){directoryDataLength=
getBigUint64(endOfDirectoryView2,40)}else if(directoryDataLength!=getBigUint64(endOfDirectoryView2,40)){reportAmbiguity(checkAmbiguity,warnings,WARNING_MISMATCHED_ZIP64_END_OF_CENTRAL_DIRECTORY)}directoryDataOffset=
getDiskOffset(reader,diskNumber)+getBigUint64(endOfDirectoryView2,48)+prependedDataLength}else if(directoryDataOffset==MAX_32_BITS||directoryDataLength==MAX_32_BITS||diskNumber==MAX_16_BITS){throw new Error(
ERR_EOCDR_LOCATOR_ZIP64_NOT_FOUND)}}let declaredDirectoryDataLength=directoryDataLength;const centralDirectoryEndOffset=endOfDirectoryInfo.offset-(zip64EndOfDirectory?zip64EndOfDirectoryLength+ZIP64_END_OF_CENTRAL_DIR_LOCATOR_LENGTH:
0);if(expectedLastDiskNumber!=lastDiskNumber){throw new Error(ERR_SPLIT_ZIP_FILE)}if(directoryDataOffset<0){throw new Error(ERR_BAD_FORMAT)}let offset=0;let directoryArray=directoryDataOffset<reader.size?
await readUint8Array(reader,directoryDataOffset,directoryDataLength):EMPTY_UINT8_ARRAY;let directoryView=getDataView(directoryArray);if(directoryDataLength){let expectedDirectoryDataOffset=centralDirectoryEndOffset-
directoryDataLength;if(directoryDataOffset!=expectedDirectoryDataOffset&&diskNumber==lastDiskNumber){const storedPointsAtDirectory=directoryArray.length>=4&&(getUint32(directoryView,offset)==CENTRAL_FILE_HEADER_SIGNATURE||
Boolean(directoryEncryptionInfo&&directoryEncryptionInfo.compressedSize)||detectEncryptedCentralDirectory(directoryView));if(!storedPointsAtDirectory&&expectedDirectoryDataOffset<0){throw new Error(ERR_BAD_FORMAT)}
let reconcile=!storedPointsAtDirectory;if(expectedDirectoryDataOffset>=0&&expectedDirectoryDataOffset+4<=reader.size){let expectedPointsAtDirectory=await pointsAtDirectory(reader,expectedDirectoryDataOffset);
if(!expectedPointsAtDirectory){const signatureRecordOffset=await findDigitalSignatureRecordOffset(reader,centralDirectoryEndOffset);const signedDirectoryDataOffset=signatureRecordOffset-directoryDataLength;
if(signatureRecordOffset!==UNDEFINED_VALUE&&signedDirectoryDataOffset>=0&&await pointsAtDirectory(reader,signedDirectoryDataOffset)){expectedDirectoryDataOffset=signedDirectoryDataOffset;expectedPointsAtDirectory=
true}}if(storedPointsAtDirectory){reconcile=expectedPointsAtDirectory}}if(reconcile&&expectedDirectoryDataOffset!=directoryDataOffset){const originalDirectoryDataOffset=directoryDataOffset;directoryDataOffset=
expectedDirectoryDataOffset;directoryArray=await readUint8Array(reader,directoryDataOffset,directoryDataLength);directoryView=getDataView(directoryArray);const offsetDelta=directoryDataOffset-originalDirectoryDataOffset;
const{localHeaderFound,shiftedLocalHeaderFound}=await probeLocalHeaders(reader,directoryArray,directoryView,offsetDelta);if(offsetDelta>0&&!(localHeaderFound&&!shiftedLocalHeaderFound)){prependedDataLength+=
offsetDelta;prependedCentralDirectory=storedPointsAtDirectory}else{reportAmbiguity(checkAmbiguity,warnings,WARNING_MISMATCHED_CENTRAL_DIRECTORY_OFFSET);if(offsetDelta<0&&!localHeaderFound&&shiftedLocalHeaderFound){
prependedDataLength+=offsetDelta}}}}if(directoryArray.length<4){throw new Error(ERR_BAD_FORMAT)}}else if(!filesLength&&directoryDataOffset<centralDirectoryEndOffset&&diskNumber==lastDiskNumber){prependedDataLength+=
centralDirectoryEndOffset-directoryDataOffset;directoryDataOffset=centralDirectoryEndOffset}const expectedDirectoryDataLength=centralDirectoryEndOffset-directoryDataOffset;if(directoryDataLength!=expectedDirectoryDataLength&&
expectedDirectoryDataLength>=0&&diskNumber==lastDiskNumber){directoryDataLength=expectedDirectoryDataLength;directoryArray=await readUint8Array(reader,directoryDataOffset,directoryDataLength);directoryView=
getDataView(directoryArray)}if(directoryDataOffset<0||directoryDataOffset>=reader.size){throw new Error(ERR_BAD_FORMAT)}zipReader.directoryOffset=directoryDataOffset;zipReader.directoryLength=declaredDirectoryDataLength;
const decryptCentralDirectory=getFunctionOptionValue(zipReader,options,OPTION_DECRYPT_CENTRAL_DIRECTORY);let decryptedDirectory,dataAfterEncryptedDirectory;if(decryptCentralDirectory&&filesLength&&directoryArray.
length>=4&&getUint32(directoryView,0)!=CENTRAL_FILE_HEADER_SIGNATURE&&(zip64EndOfDirectoryVersion2||detectEncryptedCentralDirectory(directoryView))){const encryptedDirectoryDataLength=getEncryptedDirectoryDataLength(
directoryEncryptionInfo,declaredDirectoryDataLength,directoryArray.length);dataAfterEncryptedDirectory=directoryArray.subarray(encryptedDirectoryDataLength);directoryArray=await decryptCentralDirectory(
directoryArray.subarray(0,encryptedDirectoryDataLength),directoryEncryptionInfo);directoryView=getDataView(directoryArray);declaredDirectoryDataLength=directoryArray.length;decryptedDirectory=true}if(directoryEncryptionInfo&&
!decryptedDirectory&&(directoryArray.length<4||getUint32(directoryView,0)==CENTRAL_FILE_HEADER_SIGNATURE)){addWarning(warnings,WARNING_UNKNOWN_ZIP64_EXTENSIBLE_DATA)}startOffset=directoryDataOffset;const filenameEncoding=getOptionValue(
zipReader,options,OPTION_FILENAME_ENCODING);const commentEncoding=getOptionValue(zipReader,options,OPTION_COMMENT_ENCODING);const filenames=new Set;let duplicateFilename;let previousEntryPosition=-Infinity;
const recoverWrappedFilesLength=!checkAmbiguity&&!zip64EndOfDirectory;if(!filesLength&&recoverWrappedFilesLength){filesLength=getWrappedFilesLength(directoryView,directoryArray,offset);if(filesLength){
addWarning(warnings,WARNING_WRAPPED_ENTRIES_COUNT)}}const entryOptions=Object.assign({},zipReader.options,options,{[OPTION_STRICTNESS]:strictness});delete entryOptions[OPTION_CHECK_AMBIGUITY];for(let indexFile=0;indexFile<
filesLength;indexFile++){const fileEntry=new ZipEntry(reader,entryOptions);if(offset+CENTRAL_FILE_HEADER_LENGTH>directoryArray.length||getUint32(directoryView,offset)!=CENTRAL_FILE_HEADER_SIGNATURE){if(indexFile==
0&&!decryptedDirectory&&(zip64EndOfDirectoryVersion2||detectEncryptedCentralDirectory(directoryView))){throw new Error(ERR_ENCRYPTED_CENTRAL_DIRECTORY)}throw new Error(ERR_CENTRAL_DIRECTORY_NOT_FOUND)}
readCommonHeader(fileEntry,directoryView,offset+6);const languageEncodingFlag=Boolean(fileEntry.bitFlag.languageEncodingFlag);const filenameOffset=offset+CENTRAL_FILE_HEADER_LENGTH;const extraFieldOffset=filenameOffset+
fileEntry.filenameLength;const commentOffset2=extraFieldOffset+fileEntry.extraFieldLength;const versionMadeBy=getUint16(directoryView,offset+4);const msDosCompatible=versionMadeBy>>8==0;const unixCompatible=versionMadeBy>>
8==3;const commentLength2=getUint16(directoryView,offset+32);const endOffset=commentOffset2+commentLength2;const rawEntryData=new Uint8Array(directoryArray.subarray(filenameOffset,endOffset));const rawFilename=rawEntryData.
subarray(0,fileEntry.filenameLength);const rawComment=rawEntryData.subarray(fileEntry.filenameLength+fileEntry.extraFieldLength);const filenameUTF8=languageEncodingFlag||!filenameEncoding&&isUTF8Text(
rawFilename);const commentUTF8=languageEncodingFlag||!commentEncoding&&isUTF8Text(rawComment);const externalFileAttributes=getUint32(directoryView,offset+38);const msdosAttributesRaw=externalFileAttributes&
MAX_8_BITS;const msdosAttributes={readOnly:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_READONLY_MASK),hidden:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_HIDDEN_MASK),system:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_SYSTEM_MASK),
directory:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_DIR_MASK),archive:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_ARCHIVE_MASK)};const offsetFileEntry=getUint32(directoryView,offset+42);const decode2=getFunctionOptionValue(
zipReader,options,OPTION_DECODE_TEXT)||decodeText2;const rawFilenameEncoding=filenameUTF8?CHARSET_UTF8:filenameEncoding||CHARSET_CP437;const rawCommentEncoding=commentUTF8?CHARSET_UTF8:commentEncoding||
CHARSET_CP437;let filename=decode2(rawFilename,rawFilenameEncoding,TEXT_TYPE_FILENAME);if(filename===UNDEFINED_VALUE){filename=decodeText2(rawFilename,rawFilenameEncoding)}let comment2=decode2(rawComment,
rawCommentEncoding,TEXT_TYPE_COMMENT);if(comment2===UNDEFINED_VALUE){comment2=decodeText2(rawComment,rawCommentEncoding)}Object.assign(fileEntry,{index:indexFile,decryptedDirectory,versionMadeBy,msDosCompatible,
zip64:false,compressedSize:0,uncompressedSize:0,commentLength:commentLength2,offset:offsetFileEntry,diskNumberStart:getUint16(directoryView,offset+34),internalFileAttributes:getUint16(directoryView,offset+
36),externalFileAttributes,msdosAttributesRaw,msdosAttributes,rawFilename,filenameUTF8,commentUTF8,rawExtraField:rawEntryData.subarray(fileEntry.filenameLength,fileEntry.filenameLength+fileEntry.extraFieldLength),
rawComment,filename,comment:comment2});let malformedExtraField;try{malformedExtraField=readCommonFooter(fileEntry,fileEntry,directoryView,offset+6)}catch(error){if(checkAmbiguity||error.message!=ERR_EXTRAFIELD_ZIP64_NOT_FOUND){
throw error}fileEntry.zip64ExtraFieldMissing=true;addWarning(warnings,WARNING_MISSING_ZIP64_EXTRA_FIELD,fileEntry.filename)}filename=fileEntry.filename;if(normalizeFilename){const normalizedFilename=normalizeFilename(
filename);if(normalizedFilename!==UNDEFINED_VALUE){filename=fileEntry.filename=normalizedFilename}}if(isUnsafeFilename(filename,filenameValidation)){const error=new Error(ERR_UNSAFE_FILENAME);error.filename=
filename;throw error}if(malformedExtraField){addWarning(warnings,WARNING_MALFORMED_EXTRA_FIELD,filename)}if(fileEntry.zip64ExtraFieldMissing&&fileEntry.offset==MAX_32_BITS){startOffset=0}else{fileEntry.
offset+=prependedDataLength;const entryPosition=getDiskOffset(reader,fileEntry.diskNumberStart)+fileEntry.offset;startOffset=Math.min(entryPosition,startOffset);if(entryPosition<previousEntryPosition){
addWarning(warnings,WARNING_UNSORTED_CENTRAL_DIRECTORY,filename)}previousEntryPosition=entryPosition}if((fileEntry.version&MAX_8_BITS)>MAX_KNOWN_VERSION){addWarning(warnings,WARNING_UNKNOWN_VERSION,filename)}
if((fileEntry.rawBitFlag&BITFLAG_COMPRESSED_PATCHED_DATA)==BITFLAG_COMPRESSED_PATCHED_DATA){addWarning(warnings,WARNING_COMPRESSED_PATCHED_DATA,filename)}if(filenames.has(fileEntry.filename)){duplicateFilename=
true}filenames.add(fileEntry.filename);const unixExternalUpper=fileEntry.externalFileAttributes>>16&MAX_16_BITS;if(fileEntry.unixMode===UNDEFINED_VALUE&&(unixExternalUpper&(FILE_ATTR_UNIX_DEFAULT_MASK|
FILE_ATTR_UNIX_EXECUTABLE_MASK|FILE_ATTR_UNIX_TYPE_DIR))!=0){fileEntry.unixMode=unixExternalUpper}const setuid=Boolean(fileEntry.unixMode&FILE_ATTR_UNIX_SETUID_MASK);const setgid=Boolean(fileEntry.unixMode&
FILE_ATTR_UNIX_SETGID_MASK);const sticky=Boolean(fileEntry.unixMode&FILE_ATTR_UNIX_STICKY_MASK);const unixType=fileEntry.unixMode===UNDEFINED_VALUE?unixExternalUpper:fileEntry.unixMode;const symlink=(unixType&
FILE_ATTR_UNIX_TYPE_MASK)==FILE_ATTR_UNIX_TYPE_SYMLINK;const modeIsDir=fileEntry.unixMode!==UNDEFINED_VALUE&&(fileEntry.unixMode&FILE_ATTR_UNIX_TYPE_MASK)==FILE_ATTR_UNIX_TYPE_DIR;const upperIsDir=(unixExternalUpper&
FILE_ATTR_UNIX_TYPE_MASK)==FILE_ATTR_UNIX_TYPE_DIR;const directory=modeIsDir||upperIsDir||msDosCompatible&&msdosAttributes.directory||fileEntry.filename.endsWith(DIRECTORY_SIGNATURE);const executable=!symlink&&
!directory&&(fileEntry.unixMode!==UNDEFINED_VALUE?(fileEntry.unixMode&FILE_ATTR_UNIX_EXECUTABLE_MASK)!=0:unixCompatible&&(unixExternalUpper&FILE_ATTR_UNIX_EXECUTABLE_MASK)!=0);Object.assign(fileEntry,
{setuid,setgid,sticky,symlink,unixExternalUpper,executable,directory,zipCrypto:fileEntry.encrypted&&!fileEntry.extraFieldAES});const entry=new Entry(fileEntry);if(fileEntry.zip64ExtraFieldMissing){zipReader.
entriesMissingZip64ExtraField.add(entry)}entry.getData=(writer,options2)=>fileEntry.getData(writer,entry,zipReader,options2);entry.arrayBuffer=async options2=>{const writer=new TransformStream;const arrayBufferPromise=streamToBlob(
writer.readable).then(blob=>blob.arrayBuffer());arrayBufferPromise.catch(()=>{});await fileEntry.getData(writer,entry,zipReader,Object.assign({},options2,{preventClose:false}));return arrayBufferPromise};
offset=endOffset;if(indexFile==filesLength-1&&recoverWrappedFilesLength){const wrappedFilesLength=getWrappedFilesLength(directoryView,directoryArray,offset);if(wrappedFilesLength){filesLength+=wrappedFilesLength;
addWarning(warnings,WARNING_WRAPPED_ENTRIES_COUNT)}}const{onprogress}=options;if(onprogress){try{await onprogress(indexFile+1,filesLength,new Entry(fileEntry))}catch{}}yield entry}let offsetAfterSignature=offset;
let digitalSignature=readDigitalSignature(directoryArray.subarray(offset))||(decryptedDirectory?readDigitalSignature(dataAfterEncryptedDirectory):UNDEFINED_VALUE);if(!digitalSignature&&!decryptedDirectory){
const signatureRecordOffset=directoryDataOffset+offset;const signatureRecordLength=Math.min(centralDirectoryEndOffset-signatureRecordOffset,6+MAX_16_BITS);if(signatureRecordLength>=6){digitalSignature=
readDigitalSignature(await readUint8Array(reader,signatureRecordOffset,signatureRecordLength))}}if(digitalSignature){zipReader.digitalSignature=digitalSignature;offsetAfterSignature=offset+6+digitalSignature.
length}if(offset!=declaredDirectoryDataLength&&offsetAfterSignature!=declaredDirectoryDataLength||!decryptedDirectory&&offset!=directoryDataLength&&offsetAfterSignature!=directoryDataLength){reportAmbiguity(
checkAmbiguity,warnings,WARNING_TRAILING_CENTRAL_DIRECTORY_DATA)}if(duplicateFilename){reportAmbiguity(checkAmbiguity,warnings,WARNING_DUPLICATE_FILENAME)}const extractPrependedData=getOptionValue(zipReader,
options,OPTION_EXTRACT_PREPENDED_DATA);const extractAppendedData=getOptionValue(zipReader,options,OPTION_EXTRACT_APPENDED_DATA);const splitZipSignatureLength=(checkAmbiguity||extractPrependedData)&&filesLength&&
startOffset==SPLIT_ZIP_FILE_SIGNATURE_LENGTH&&await startsWithSplitZipMarker(reader)?SPLIT_ZIP_FILE_SIGNATURE_LENGTH:0;if(checkAmbiguity&&(prependedDataLength>0||filesLength&&startOffset>splitZipSignatureLength)){
throwAmbiguousArchive(WARNING_PREPENDED_DATA)}if(prependedDataLength>0||filesLength&&startOffset>SPLIT_ZIP_FILE_SIGNATURE_LENGTH){addWarning(warnings,WARNING_PREPENDED_DATA)}if(prependedCentralDirectory){
addWarning(warnings,WARNING_PREPENDED_CENTRAL_DIRECTORY)}if(extractPrependedData){zipReader.prependedData=startOffset>splitZipSignatureLength?await readUint8Array(reader,splitZipSignatureLength,startOffset-
splitZipSignatureLength):EMPTY_UINT8_ARRAY}zipReader.comment=commentLength?await readUint8Array(reader,commentOffset+END_OF_CENTRAL_DIR_LENGTH,commentLength):EMPTY_UINT8_ARRAY;if(extractAppendedData){
zipReader.appendedData=appendedDataOffset<reader.size?await readUint8Array(reader,appendedDataOffset,reader.size-appendedDataOffset):EMPTY_UINT8_ARRAY}return true}async getEntries(options={}){const entries=[];
for await(const entry of this.getEntriesGenerator(options)){entries.push(entry)}return entries}async close(){const{reader}=this;if(!reader.readUint8Array&&reader.readable&&!reader.readable.locked){await reader.
readable.cancel()}}[SYMBOL_ASYNC_DISPOSE](){return this.close()}};ZipReaderStream=class{constructor(options={}){let sourceController;const{readable,writable}=new TransformStream({start(controller){sourceController=
controller}});const zipReader=new ZipReader(readable,options);const gen=zipReader.getEntriesGenerator();const pendingEntries2=new Set;this.readable=new ReadableStream({async pull(controller){const{done,
value}=await gen.next();if(done)return controller.close();const entryStream=createEntryStream(value,pendingEntries2);const chunk={...value,readable:entryStream.readable};delete chunk.getData;Object.defineProperties(
chunk,{localDirectory:{get:()=>value.localDirectory,enumerable:true},warnings:{get:()=>value.warnings,enumerable:true}});controller.enqueue(chunk)},async cancel(reason){const entryStreams=Array.from(pendingEntries2);
pendingEntries2.clear();sourceController.error(reason);await Promise.allSettled(entryStreams.map(entryStream=>entryStream.cancel(reason)));await Promise.allSettled([gen.return(),zipReader.close()])}});
this.writable=writable}};ZipEntry=class{constructor(reader,options){Object.assign(this,{reader,options})}async getData(writer,fileEntry,zipReader,options={}){const zipEntry=this;const{readRanges,directoryOffset}=zipReader;
if(zipEntry.zip64ExtraFieldMissing){throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND)}const config2=getConfiguration();const{reader,index,offset,diskNumberStart,extraFieldAES,extraFieldZip64,compressionMethod,
bitFlag,rawBitFlag,crc32,rawLastModDate,uncompressedSize,compressedSize}=zipEntry;const{dataDescriptor}=bitFlag;const localDirectory=fileEntry.localDirectory={};const warnings=fileEntry.warnings=[];const localHeaderOffset=getDiskOffset(
reader,diskNumberStart)+offset;const dataArray=await readUint8Array(reader,localHeaderOffset,HEADER_SIZE);const dataView=getDataView(dataArray);let password=getOptionValue(zipEntry,options,OPTION_PASSWORD);
let rawPassword=getOptionValue(zipEntry,options,OPTION_RAW_PASSWORD);const passThrough=checkPassThroughOption(getOptionValue(zipEntry,options,OPTION_PASS_THROUGH));const passThroughCompression=Boolean(
passThrough);const passThroughEncryption=passThrough===true;checkPasswordOption(password,rawPassword);password=password&&password.length?password:UNDEFINED_VALUE;rawPassword=rawPassword&&rawPassword.length?
rawPassword:UNDEFINED_VALUE;if(extraFieldAES){if(extraFieldAES.originalCompressionMethod!=COMPRESSION_METHOD_AES){throw new Error(ERR_UNSUPPORTED_COMPRESSION)}}if(dataArray.length<HEADER_SIZE||getUint32(
dataView,0)!=LOCAL_FILE_HEADER_SIGNATURE){throw new Error(ERR_LOCAL_FILE_HEADER_NOT_FOUND)}readCommonHeader(localDirectory,dataView,4);const{extraFieldLength,filenameLength}=localDirectory;const dataOffset=localDirectory.
dataOffset=localHeaderOffset+HEADER_SIZE+filenameLength+extraFieldLength;const checkLocalDirectoryOption=getOptionValue(zipEntry,options,OPTION_CHECK_LOCAL_DIRECTORY);const entryStrictness=getStrictness(
options,zipEntry.options);const checkLocalDirectory=getCheckLocalDirectory(checkLocalDirectoryOption,entryStrictness);const checkLocalFilenameOption=getOptionValue(zipEntry,options,OPTION_CHECK_LOCAL_FILENAME);
const checkLocalFilename=getCheckLocalFilename(checkLocalFilenameOption===UNDEFINED_VALUE?checkLocalDirectoryOption:checkLocalFilenameOption,entryStrictness);let rawLocalFilename=EMPTY_UINT8_ARRAY;if(checkLocalFilename&&
(filenameLength||extraFieldLength)){const trailingDataArray=await readUint8Array(reader,localHeaderOffset+HEADER_SIZE,filenameLength+extraFieldLength);rawLocalFilename=trailingDataArray.subarray(0,filenameLength);
localDirectory.rawExtraField=trailingDataArray.subarray(filenameLength)}else{localDirectory.rawExtraField=extraFieldLength?await readUint8Array(reader,localHeaderOffset+HEADER_SIZE+filenameLength,extraFieldLength):
EMPTY_UINT8_ARRAY}if(checkLocalFilename){localDirectory.rawFilename=rawLocalFilename}if(readCommonFooter(zipEntry,localDirectory,dataView,4,true)){addWarning(warnings,WARNING_MALFORMED_EXTRA_FIELD)}validateLocalDirectory(
zipEntry,localDirectory,rawLocalFilename,checkLocalFilename,checkLocalDirectory?UNDEFINED_VALUE:warnings);const{lastAccessDate,creationDate,uid,gid}=localDirectory;if(lastAccessDate&&fileEntry.lastAccessDate===
UNDEFINED_VALUE){fileEntry.lastAccessDate=lastAccessDate}if(creationDate&&fileEntry.creationDate===UNDEFINED_VALUE){fileEntry.creationDate=creationDate}if(uid!==UNDEFINED_VALUE&&fileEntry.uid===UNDEFINED_VALUE){
fileEntry.uid=uid}if(gid!==UNDEFINED_VALUE&&fileEntry.gid===UNDEFINED_VALUE){fileEntry.gid=gid}const checkPasswordOnly=getOptionValue(zipEntry,options,OPTION_CHECK_PASSWORD_ONLY);const encrypted=zipEntry.
encrypted&&(!passThroughEncryption||checkPasswordOnly);const zipCrypto=encrypted&&!extraFieldAES;if(!passThroughEncryption){fileEntry.zipCrypto=zipCrypto}if(encrypted&&(zipEntry.rawBitFlag&BITFLAG_STRONG_ENCRYPTION)==
BITFLAG_STRONG_ENCRYPTION){throw new Error(ERR_UNSUPPORTED_ENCRYPTION)}const registeredCodec=passThroughCompression?UNDEFINED_VALUE:getRegisteredCodec(compressionMethod);if(compressionMethod!=COMPRESSION_METHOD_STORE&&
compressionMethod!=COMPRESSION_METHOD_DEFLATE&&compressionMethod!=COMPRESSION_METHOD_DEFLATE_64&&!registeredCodec&&!passThroughCompression){throw new Error(ERR_UNSUPPORTED_COMPRESSION)}if(encrypted){if(!zipCrypto&&
(extraFieldAES.strength<1||extraFieldAES.strength>3)){throw new Error(ERR_UNSUPPORTED_ENCRYPTION)}else if(!password&&!rawPassword){throw new Error(ERR_ENCRYPTED)}}if(dataOffset+compressedSize>Math.min(
reader.size,directoryOffset)){throw new Error(ERR_ENTRY_DATA_OUT_OF_BOUNDS)}const size=compressedSize;const signal=checkSignalOption(getOptionValue(zipEntry,options,OPTION_SIGNAL));throwIfAborted(signal);
let checkOverlappingEntry=getOptionValue(zipEntry,options,OPTION_CHECK_OVERLAPPING_ENTRY);const checkOverlappingEntryOnly=getOptionValue(zipEntry,options,OPTION_CHECK_OVERLAPPING_ENTRY_ONLY);if(checkOverlappingEntryOnly){
checkOverlappingEntry=true}const{onstart,onprogress,onend}=options;const compressed=compressionMethod!=COMPRESSION_METHOD_STORE&&!passThroughCompression;const outputSize=passThroughCompression?compressedSize-
getEncryptionOverhead(encrypted,zipCrypto,extraFieldAES&&extraFieldAES.strength):uncompressedSize;const deflate64=compressionMethod==COMPRESSION_METHOD_DEFLATE_64;let useCompressionStream=getOptionValue(
zipEntry,options,OPTION_USE_COMPRESSION_STREAM);if(deflate64){useCompressionStream=false}const checkCrc32Option=getOptionValue(zipEntry,options,OPTION_CHECK_CRC32);const checkCrc32=(checkCrc32Option===
UNDEFINED_VALUE?getOptionValue(zipEntry,options,OPTION_CHECK_SIGNATURE):checkCrc32Option)&&!passThroughCompression&&(!encrypted||zipCrypto||extraFieldAES&&extraFieldAES.vendorVersion==VENDOR_VERSION_AE_1);
const workerOptions={options:{codecType:CODEC_INFLATE,password,rawPassword,zipCrypto,encryptionStrength:extraFieldAES&&extraFieldAES.strength,checkCrc32,checkAuthenticationCode:getOptionValue(zipEntry,
options,OPTION_CHECK_AUTHENTICATION_CODE),passwordVerification:zipCrypto&&(dataDescriptor?rawLastModDate>>>8&MAX_8_BITS:crc32>>>24&MAX_8_BITS),outputSize,crc32,compressed,encrypted,useWebWorkers:getOptionValue(
zipEntry,options,OPTION_USE_WEB_WORKERS),useCompressionStream,deflate64,format:registeredCodec?registeredCodec.format:UNDEFINED_VALUE,codecURI:registeredCodec?registeredCodec.codecURI:UNDEFINED_VALUE,
compressionMethod,rawBitFlag,checkPasswordOnly},config:config2,streamOptions:{signal,size,onstart,onprogress,onend}};if(checkOverlappingEntry){await detectOverlappingEntry({reader,fileEntry,index,offset:localHeaderOffset,
crc32,compressedSize,uncompressedSize,dataOffset,dataDescriptor:dataDescriptor||localDirectory.bitFlag.dataDescriptor,extraFieldZip64:extraFieldZip64||localDirectory.extraFieldZip64,readRanges});validateDataDescriptor(
zipEntry,localDirectory,checkLocalDirectory?UNDEFINED_VALUE:warnings)}let writable,abortError,aborted;try{if(!checkOverlappingEntryOnly){if(checkPasswordOnly){writer=new WritableStream}writer=new GenericWriter(
writer);await initStream(writer,getDecodableOutputSize(outputSize,compressedSize,compressed));({writable}=writer);const readable=toCompatibleReadable(reader.createReadable({offset:dataOffset,size}));const{
outputSize:writtenSize}=await runWorker2({readable,writable},workerOptions);throwIfAborted(signal);if(writtenSize!=outputSize){throw Object.assign(new Error(ERR_INVALID_UNCOMPRESSED_SIZE),{outputSize:writtenSize})}
writer.size+=writtenSize}}catch(error){if(isErrorObject(error)&&error.outputSize!==UNDEFINED_VALUE){writer.size+=error.outputSize}if(!checkPasswordOnly||!isErrorObject(error)||error.message!=ERR_ABORT_CHECK_PASSWORD){
abortError=error;aborted=true;throw error}}finally{const preventClose=!ownsWritable(writer)&&getOptionValue(zipEntry,options,OPTION_PREVENT_CLOSE);if(!preventClose&&writable&&!writable.locked){const writableWriter=writable.
getWriter();if(aborted){try{await writableWriter.abort(abortError)}catch{}}else{await writableWriter.close()}}}return checkPasswordOnly||checkOverlappingEntryOnly?UNDEFINED_VALUE:writer.getData?writer.
getData():writable}}}});var require_papaparse=__commonJS({"node_modules/papaparse/papaparse.js"(exports,module){(function(root,factory){if(typeof define==="function"&&define.amd){define([],factory)}else if(typeof module==="o\
bject"&&typeof exports!=="undefined"){module.exports=factory()}else{root.Papa=factory()}})(exports,function moduleFactory(){"use strict";var global=(function(){if(typeof self!=="undefined"){return self}
if(typeof window!=="undefined"){return window}if(typeof global!=="undefined"){return global}return{}})();function getWorkerBlob(){var URL2=global.URL||global.webkitURL||null;var code=moduleFactory.toString();
return Papa2.BLOB_URL||(Papa2.BLOB_URL=URL2.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; \
} if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",code,")();"],{type:"text/javascript"})))}var IS_WORKER=!global.document&&!!global.postMessage,
IS_PAPA_WORKER=global.IS_PAPA_WORKER||false;var workers2={},workerIdCounter=0;var Papa2={};Papa2.parse=CsvToJson;Papa2.unparse=JsonToCsv;Papa2.RECORD_SEP=String.fromCharCode(30);Papa2.UNIT_SEP=String.
fromCharCode(31);Papa2.BYTE_ORDER_MARK="\uFEFF";Papa2.BAD_DELIMITERS=["\r","\n",'"',Papa2.BYTE_ORDER_MARK];Papa2.WORKERS_SUPPORTED=!IS_WORKER&&!!global.Worker;Papa2.NODE_STREAM_INPUT=1;Papa2.LocalChunkSize=
1024*1024*10;Papa2.RemoteChunkSize=1024*1024*5;Papa2.DefaultDelimiter=",";Papa2.Parser=Parser;Papa2.ParserHandle=ParserHandle;Papa2.NetworkStreamer=NetworkStreamer;Papa2.FileStreamer=FileStreamer;Papa2.
StringStreamer=StringStreamer;Papa2.ReadableStreamStreamer=ReadableStreamStreamer;if(typeof PAPA_BROWSER_CONTEXT==="undefined"){Papa2.DuplexStreamStreamer=DuplexStreamStreamer}if(IS_PAPA_WORKER){global.
onmessage=workerThreadReceivedMessage}function stripBom(string){if(string.charCodeAt(0)===65279){return string.slice(1)}return string}function CsvToJson(_input,_config){_config=_config||{};var dynamicTyping=_config.
dynamicTyping||false;if(isFunction(dynamicTyping)){_config.dynamicTypingFunction=dynamicTyping;dynamicTyping={}}_config.dynamicTyping=dynamicTyping;_config.transform=isFunction(_config.transform)?_config.
transform:false;if(_config.downloadTimeout!==void 0){var downloadTimeout=parseInt(_config.downloadTimeout);if(isNaN(downloadTimeout)){throw new Error("Config downloadTimeout value ("+_config.downloadTimeout+
") not parsable by parseInt(val).")}_config.downloadTimeout=downloadTimeout}if(_config.worker&&Papa2.WORKERS_SUPPORTED){var w=newWorker();w.userStep=_config.step;w.userChunk=_config.chunk;w.userComplete=
_config.complete;w.userError=_config.error;_config.step=isFunction(_config.step);_config.chunk=isFunction(_config.chunk);_config.complete=isFunction(_config.complete);_config.error=isFunction(_config.
error);delete _config.worker;w.postMessage({input:_input,config:_config,workerId:w.id});return}var streamer=null;if(_input===Papa2.NODE_STREAM_INPUT&&typeof PAPA_BROWSER_CONTEXT==="undefined"){streamer=
new DuplexStreamStreamer(_config);return streamer.getStream()}else if(typeof _input==="string"){_input=stripBom(_input);if(_config.download)streamer=new NetworkStreamer(_config);else streamer=new StringStreamer(
_config)}else if(_input.readable===true&&isFunction(_input.read)&&isFunction(_input.on)){streamer=new ReadableStreamStreamer(_config)}else if(global.File&&_input instanceof File||_input instanceof Object)
streamer=new FileStreamer(_config);return streamer.stream(_input)}function JsonToCsv(_input,_config){var _quotes=false;var _writeHeader=true;var _delimiter=",";var _newline="\r\n";var _quoteChar='"';var _escapedQuote=_quoteChar+
_quoteChar;var _skipEmptyLines=false;var _columns=null;var _escapeFormulae=false;unpackConfig();var quoteCharRegex=new RegExp(escapeRegExp(_quoteChar),"g");if(typeof _input==="string")_input=JSON.parse(
_input);if(Array.isArray(_input)){if(!_input.length)return serialize(_columns,_input,_skipEmptyLines);else if(Array.isArray(_input[0]))return serialize(null,_input,_skipEmptyLines);else if(typeof _input[0]===
"object")return serialize(_columns||Object.keys(_input[0]),_input,_skipEmptyLines)}else if(typeof _input==="object"){if(typeof _input.data==="string")_input.data=JSON.parse(_input.data);if(Array.isArray(
_input.data)){if(!_input.fields)_input.fields=_input.meta&&_input.meta.fields||_columns;if(!_input.fields)_input.fields=Array.isArray(_input.data[0])?_input.fields:typeof _input.data[0]==="object"?Object.
keys(_input.data[0]):[];if(!Array.isArray(_input.data[0])&&typeof _input.data[0]!=="object")_input.data=[_input.data]}return serialize(_input.fields||[],_input.data||[],_skipEmptyLines)}throw new Error(
"Unable to serialize unrecognized input");function unpackConfig(){if(typeof _config!=="object")return;if(typeof _config.delimiter==="string"&&!Papa2.BAD_DELIMITERS.filter(function(value){return _config.
delimiter.indexOf(value)!==-1}).length){_delimiter=_config.delimiter}if(typeof _config.quotes==="boolean"||typeof _config.quotes==="function"||Array.isArray(_config.quotes))_quotes=_config.quotes;if(typeof _config.
skipEmptyLines==="boolean"||typeof _config.skipEmptyLines==="string")_skipEmptyLines=_config.skipEmptyLines;if(typeof _config.newline==="string")_newline=_config.newline;if(typeof _config.quoteChar===
"string"){_quoteChar=_config.quoteChar;_escapedQuote=_quoteChar+_quoteChar}if(typeof _config.header==="boolean")_writeHeader=_config.header;if(Array.isArray(_config.columns)){if(_config.columns.length===
0)throw new Error("Option columns is empty");_columns=_config.columns}if(_config.escapeChar!==void 0){_escapedQuote=_config.escapeChar+_quoteChar}if(_config.escapeFormulae instanceof RegExp){_escapeFormulae=
_config.escapeFormulae}else if(typeof _config.escapeFormulae==="boolean"&&_config.escapeFormulae){_escapeFormulae=/^[=+\-@\t\r].*$/}}function serialize(fields,data,skipEmptyLines){var csv="";if(typeof fields===
"string")fields=JSON.parse(fields);if(typeof data==="string")data=JSON.parse(data);var hasHeader=Array.isArray(fields)&&fields.length>0;var dataKeyedByField=!Array.isArray(data[0]);if(hasHeader&&_writeHeader){
for(var i=0;i<fields.length;i++){if(i>0)csv+=_delimiter;csv+=safe(fields[i],i)}if(data.length>0)csv+=_newline}for(var row=0;row<data.length;row++){var maxCol=hasHeader?fields.length:data[row].length;var emptyLine=false;
var nullLine=hasHeader?Object.keys(data[row]).length===0:data[row].length===0;if(skipEmptyLines&&!hasHeader){emptyLine=skipEmptyLines==="greedy"?data[row].join("").trim()==="":data[row].length===1&&(data[row][0]===
null||data[row][0]===void 0||data[row][0].length===0)}if(skipEmptyLines==="greedy"&&hasHeader){var line=[];for(var c=0;c<maxCol;c++){var cx=dataKeyedByField?fields[c]:c;line.push(data[row][cx])}emptyLine=
line.join("").trim()===""}if(!emptyLine){for(var col=0;col<maxCol;col++){if(col>0&&!nullLine)csv+=_delimiter;var colIdx=hasHeader&&dataKeyedByField?fields[col]:col;csv+=safe(data[row][colIdx],col)}if(row<
data.length-1&&(!skipEmptyLines||maxCol>0&&!nullLine)){csv+=_newline}}}return csv}function safe(str,col){if(typeof str==="undefined"||str===null)return"";if(str.constructor===Date){if(isNaN(str.getTime()))
return"";return str.toISOString()}var needsQuotes=false;var strValue=str.toString();if(_escapeFormulae&&typeof str!=="number"&&typeof str!=="bigint"&&typeof str!=="boolean"&&_escapeFormulae.test(strValue)){
strValue="'"+strValue;str=strValue;needsQuotes=true}var escapedQuoteStr=strValue.replace(quoteCharRegex,_escapedQuote);needsQuotes=needsQuotes||_quotes===true||typeof _quotes==="function"&&_quotes(str,
col)||Array.isArray(_quotes)&&_quotes[col]||hasAny(escapedQuoteStr,Papa2.BAD_DELIMITERS)||escapedQuoteStr.indexOf(_delimiter)>-1||strValue.indexOf(_quoteChar)>-1||escapedQuoteStr.charAt(0)===" "||escapedQuoteStr.
charAt(escapedQuoteStr.length-1)===" ";return needsQuotes?_quoteChar+escapedQuoteStr+_quoteChar:escapedQuoteStr}function hasAny(str,substrings){for(var i=0;i<substrings.length;i++)if(str.indexOf(substrings[i])>
-1)return true;return false}}function ChunkStreamer(config2){this._handle=null;this._finished=false;this._completed=false;this._halted=false;this._input=null;this._baseIndex=0;this._partialLine="";this.
_rowCount=0;this._start=0;this._nextChunk=null;this.isFirstChunk=true;this._completeResults={data:[],errors:[],meta:{}};replaceConfig.call(this,config2);this.parseChunk=function(chunk,isFakeChunk){const skipFirstNLines=parseInt(
this._config.skipFirstNLines)||0;if(this.isFirstChunk&&skipFirstNLines>0){let _newline=this._config.newline;if(!_newline){const quoteChar=this._config.quoteChar||'"';_newline=this._handle.guessLineEndings(
chunk,quoteChar)}const splitChunk=chunk.split(_newline);chunk=[...splitChunk.slice(skipFirstNLines)].join(_newline)}if(this.isFirstChunk&&isFunction(this._config.beforeFirstChunk)){var modifiedChunk=this.
_config.beforeFirstChunk(chunk);if(modifiedChunk!==void 0)chunk=modifiedChunk}this.isFirstChunk=false;this._halted=false;var aggregate=this._partialLine+chunk;this._partialLine="";var results=this._handle.
parse(aggregate,this._baseIndex,!this._finished);if(this._handle.paused()||this._handle.aborted()){this._halted=true;return}var lastIndex=results.meta.cursor;if(!this._finished){this._partialLine=aggregate.
substring(lastIndex-this._baseIndex);this._baseIndex=lastIndex}if(results&&results.data)this._rowCount+=results.data.length;var finishedIncludingPreview=this._finished||this._config.preview&&this._rowCount>=
this._config.preview;if(IS_PAPA_WORKER){global.postMessage({results,workerId:Papa2.WORKER_ID,finished:finishedIncludingPreview})}else if(isFunction(this._config.chunk)&&!isFakeChunk){this._config.chunk(
results,this._handle);if(this._handle.paused()||this._handle.aborted()){this._halted=true;return}results=void 0;this._completeResults=void 0}if(!this._config.step&&!this._config.chunk){this._completeResults.
data=this._completeResults.data.concat(results.data);this._completeResults.errors=this._completeResults.errors.concat(results.errors);this._completeResults.meta=results.meta}if(!this._completed&&finishedIncludingPreview&&
isFunction(this._config.complete)&&(!results||!results.meta.aborted)){this._config.complete(this._completeResults,this._input);this._completed=true}if(!finishedIncludingPreview&&(!results||!results.meta.
paused))this._nextChunk();return results};this._sendError=function(error){if(isFunction(this._config.error))this._config.error(error);else if(IS_PAPA_WORKER&&this._config.error){global.postMessage({workerId:Papa2.
WORKER_ID,error,finished:false})}};function replaceConfig(config3){var configCopy=copy(config3);configCopy.chunkSize=parseInt(configCopy.chunkSize);if(!config3.step&&!config3.chunk)configCopy.chunkSize=
null;this._handle=new ParserHandle(configCopy);this._handle.streamer=this;this._config=configCopy}}function NetworkStreamer(config2){config2=config2||{};if(!config2.chunkSize)config2.chunkSize=Papa2.RemoteChunkSize;
ChunkStreamer.call(this,config2);var xhr;if(IS_WORKER){this._nextChunk=function(){this._readChunk();this._chunkLoaded()}}else{this._nextChunk=function(){this._readChunk()}}this.stream=function(url){this.
_input=url;this._nextChunk()};this._readChunk=function(){if(this._finished){this._chunkLoaded();return}xhr=new XMLHttpRequest;if(this._config.withCredentials){xhr.withCredentials=this._config.withCredentials}
if(!IS_WORKER){xhr.onload=bindFunction(this._chunkLoaded,this);xhr.onerror=bindFunction(this._chunkError,this)}xhr.ontimeout=bindFunction(this._chunkTimeout,this);xhr.open(this._config.downloadRequestBody?
"POST":"GET",this._input,!IS_WORKER);if(this._config.downloadTimeout&&!IS_WORKER){xhr.timeout=this._config.downloadTimeout}if(this._config.downloadRequestHeaders){var headers=this._config.downloadRequestHeaders;
for(var headerName in headers){xhr.setRequestHeader(headerName,headers[headerName])}}if(this._config.chunkSize){var end=this._start+this._config.chunkSize-1;xhr.setRequestHeader("Range","bytes="+this.
_start+"-"+end)}try{xhr.send(this._config.downloadRequestBody)}catch(err){this._chunkError(err.message)}if(IS_WORKER&&xhr.status===0)this._chunkError()};this._chunkLoaded=function(){if(xhr.readyState!==
4)return;if(xhr.status<200||xhr.status>=400){this._chunkError();return}this._start+=this._config.chunkSize?this._config.chunkSize:xhr.responseText.length;this._finished=!this._config.chunkSize||this._start>=
getFileSize(xhr);this.parseChunk(xhr.responseText)};this._chunkError=function(errorMessage){var errorText=xhr.statusText||errorMessage;this._sendError(new Error(errorText))};this._chunkTimeout=function(){
this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")};function getFileSize(xhr2){var contentRange=xhr2.getResponseHeader("Content-Range");if(contentRange===null){return-1}return parseInt(
contentRange.substring(contentRange.lastIndexOf("/")+1))}}NetworkStreamer.prototype=Object.create(ChunkStreamer.prototype);NetworkStreamer.prototype.constructor=NetworkStreamer;function FileStreamer(config2){
config2=config2||{};if(!config2.chunkSize)config2.chunkSize=Papa2.LocalChunkSize;ChunkStreamer.call(this,config2);var reader,slice;var usingAsyncReader=typeof FileReader!=="undefined";this.stream=function(file){
this._input=file;slice=file.slice||file.webkitSlice||file.mozSlice;if(usingAsyncReader){reader=new FileReader;reader.onload=bindFunction(this._chunkLoaded,this);reader.onerror=bindFunction(this._chunkError,
this)}else reader=new FileReaderSync;this._nextChunk()};this._nextChunk=function(){if(!this._finished&&(!this._config.preview||this._rowCount<this._config.preview))this._readChunk()};this._readChunk=function(){
var input=this._input;if(this._config.chunkSize){var end=Math.min(this._start+this._config.chunkSize,this._input.size);input=slice.call(input,this._start,end)}var txt=reader.readAsText(input,this._config.
encoding);if(!usingAsyncReader)this._chunkLoaded({target:{result:txt}})};this._chunkLoaded=function(event){this._start+=this._config.chunkSize;this._finished=!this._config.chunkSize||this._start>=this.
_input.size;this.parseChunk(event.target.result)};this._chunkError=function(){this._sendError(reader.error)}}FileStreamer.prototype=Object.create(ChunkStreamer.prototype);FileStreamer.prototype.constructor=
FileStreamer;function StringStreamer(config2){config2=config2||{};ChunkStreamer.call(this,config2);var remaining;this.stream=function(s){remaining=s;return this._nextChunk()};this._nextChunk=function(){
if(this._finished)return;var size=this._config.chunkSize;var chunk;if(size){chunk=remaining.substring(0,size);remaining=remaining.substring(size)}else{chunk=remaining;remaining=""}this._finished=!remaining;
return this.parseChunk(chunk)}}StringStreamer.prototype=Object.create(StringStreamer.prototype);StringStreamer.prototype.constructor=StringStreamer;function ReadableStreamStreamer(config2){config2=config2||
{};ChunkStreamer.call(this,config2);var queue=[];var parseOnData=true;var streamHasEnded=false;this.pause=function(){ChunkStreamer.prototype.pause.apply(this,arguments);this._input.pause()};this.resume=
function(){ChunkStreamer.prototype.resume.apply(this,arguments);this._input.resume()};this.stream=function(stream){this._input=stream;this._input.on("data",this._streamData);this._input.on("end",this.
_streamEnd);this._input.on("error",this._streamError)};this._checkIsFinished=function(){if(streamHasEnded&&queue.length===1){this._finished=true}};this._nextChunk=function(){this._checkIsFinished();if(queue.
length){this.parseChunk(queue.shift())}else{parseOnData=true}};this._streamData=bindFunction(function(chunk){try{queue.push(typeof chunk==="string"?chunk:chunk.toString(this._config.encoding));if(parseOnData){
parseOnData=false;this._checkIsFinished();this.parseChunk(queue.shift())}}catch(error){this._streamError(error)}},this);this._streamError=bindFunction(function(error){this._streamCleanUp();this._sendError(
error)},this);this._streamEnd=bindFunction(function(){this._streamCleanUp();streamHasEnded=true;this._streamData("")},this);this._streamCleanUp=bindFunction(function(){this._input.removeListener("data",
this._streamData);this._input.removeListener("end",this._streamEnd);this._input.removeListener("error",this._streamError)},this)}ReadableStreamStreamer.prototype=Object.create(ChunkStreamer.prototype);
ReadableStreamStreamer.prototype.constructor=ReadableStreamStreamer;function DuplexStreamStreamer(_config){var Duplex=__require("stream").Duplex;var config2=copy(_config);var parseOnWrite=true;var writeStreamHasFinished=false;
var parseCallbackQueue=[];var stream=null;this._onCsvData=function(results){var data=results.data;if(!stream.push(data)&&!this._handle.paused()){this._handle.pause()}};this._onCsvComplete=function(){stream.
push(null)};config2.step=bindFunction(this._onCsvData,this);config2.complete=bindFunction(this._onCsvComplete,this);ChunkStreamer.call(this,config2);this._nextChunk=function(){if(writeStreamHasFinished&&
parseCallbackQueue.length===1){this._finished=true}if(parseCallbackQueue.length){parseCallbackQueue.shift()()}else{parseOnWrite=true}};this._addToParseQueue=function(chunk,callback){parseCallbackQueue.
push(bindFunction(function(){this.parseChunk(typeof chunk==="string"?chunk:chunk.toString(config2.encoding));if(isFunction(callback)){return callback()}},this));if(parseOnWrite){parseOnWrite=false;this.
_nextChunk()}};this._onRead=function(){if(this._handle.paused()){this._handle.resume()}};this._onWrite=function(chunk,encoding,callback){this._addToParseQueue(chunk,callback)};this._onWriteComplete=function(){
writeStreamHasFinished=true;this._addToParseQueue("")};this.getStream=function(){return stream};stream=new Duplex({readableObjectMode:true,decodeStrings:false,read:bindFunction(this._onRead,this),write:bindFunction(
this._onWrite,this)});stream.once("finish",bindFunction(this._onWriteComplete,this))}if(typeof PAPA_BROWSER_CONTEXT==="undefined"){DuplexStreamStreamer.prototype=Object.create(ChunkStreamer.prototype);
DuplexStreamStreamer.prototype.constructor=DuplexStreamStreamer}function ParserHandle(_config){var MAX_FLOAT=Math.pow(2,53);var MIN_FLOAT=-MAX_FLOAT;var FLOAT=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/;
var ISO_DATE=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/;
var self2=this;var _stepCounter=0;var _rowCounter=0;var _input;var _parser;var _paused=false;var _aborted=false;var _delimiterError;var _fields=[];var _results={data:[],errors:[],meta:{}};if(isFunction(
_config.step)){var userStep=_config.step;_config.step=function(results){_results=results;if(needsHeaderRow())processResults();else{processResults();if(_results.data.length===0)return;_stepCounter+=results.
data.length;if(_config.preview&&_stepCounter>_config.preview)_parser.abort();else{_results.data=_results.data[0];userStep(_results,self2)}}}}this.parse=function(input,baseIndex,ignoreLastRow){var quoteChar=_config.
quoteChar||'"';if(!_config.newline)_config.newline=this.guessLineEndings(input,quoteChar);_delimiterError=false;if(!_config.delimiter){var delimGuess=guessDelimiter(input,_config.newline,_config.skipEmptyLines,
_config.comments,_config.delimitersToGuess);if(delimGuess.successful)_config.delimiter=delimGuess.bestDelimiter;else{_delimiterError=true;_config.delimiter=Papa2.DefaultDelimiter}_results.meta.delimiter=
_config.delimiter}else if(isFunction(_config.delimiter)){_config.delimiter=_config.delimiter(input);_results.meta.delimiter=_config.delimiter}var parserConfig=copy(_config);parserConfig.header=needsHeaderRow();
if(_config.preview&&_config.header)parserConfig.preview++;_input=input;_parser=new Parser(parserConfig);_results=_parser.parse(_input,baseIndex,ignoreLastRow);processResults();return _paused?{meta:{paused:true}}:
_results||{meta:{paused:false}}};this.paused=function(){return _paused};this.pause=function(){_paused=true;_parser.abort();_input=isFunction(_config.chunk)?"":_input.substring(_parser.getCharIndex())};
this.resume=function(){if(self2.streamer._halted){_paused=false;self2.streamer.parseChunk(_input,true)}else{setTimeout(self2.resume,3)}};this.aborted=function(){return _aborted};this.abort=function(){
_aborted=true;_parser.abort();_results.meta.aborted=true;if(isFunction(_config.complete))_config.complete(_results);_input=""};this.guessLineEndings=function(input,quoteChar){input=input.substring(0,1024*
1024);var re2=new RegExp(escapeRegExp(quoteChar)+"([^]*?)"+escapeRegExp(quoteChar),"gm");input=input.replace(re2,"");var r=input.split("\r");var n=input.split("\n");var nAppearsFirst=n.length>1&&n[0].
length<r[0].length;if(r.length===1||nAppearsFirst)return"\n";var numWithN=0;for(var i=0;i<r.length;i++){if(r[i][0]==="\n")numWithN++}return numWithN>=r.length/2?"\r\n":"\r"};function testEmptyLine(s){
return _config.skipEmptyLines==="greedy"?s.join("").trim()==="":s.length===1&&s[0].length===0}function testFloat(s){if(FLOAT.test(s)){var floatValue=parseFloat(s);if(floatValue>MIN_FLOAT&&floatValue<MAX_FLOAT){
return true}}return false}function processResults(){if(_results&&_delimiterError){addError("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+Papa2.DefaultDelimiter+
"'");_delimiterError=false}if(_config.skipEmptyLines){_results.data=_results.data.filter(function(d){return!testEmptyLine(d)})}if(needsHeaderRow())fillHeaderFields();return applyHeaderAndDynamicTypingAndTransformation()}
function needsHeaderRow(){return _config.header&&_fields.length===0}function fillHeaderFields(){if(!_results)return;function addHeader(header){_fields.push(header)}if(Array.isArray(_results.data[0])){
for(var i=0;needsHeaderRow()&&i<_results.data.length;i++)_results.data[i].forEach(addHeader);_results.data.splice(0,1)}else _results.data.forEach(addHeader)}function shouldApplyDynamicTyping(field){if(_config.
dynamicTypingFunction&&_config.dynamicTyping[field]===void 0){_config.dynamicTyping[field]=_config.dynamicTypingFunction(field)}return(_config.dynamicTyping[field]||_config.dynamicTyping)===true}function parseDynamic(field,value){
if(shouldApplyDynamicTyping(field)){if(value==="true"||value==="TRUE")return true;else if(value==="false"||value==="FALSE")return false;else if(testFloat(value))return parseFloat(value);else if(ISO_DATE.
test(value))return new Date(value);else return value===""?null:value}return value}function applyHeaderAndDynamicTypingAndTransformation(){if(!_results||!_config.header&&!_config.dynamicTyping&&!_config.
transform)return _results;function processRow(rowSource,i){var row=_config.header?{}:[];var j2;for(j2=0;j2<rowSource.length;j2++){var field=j2;var value=rowSource[j2];if(_config.header)field=j2>=_fields.
length?"__parsed_extra":_fields[j2];if(_config.transform)value=_config.transform(value,field);value=parseDynamic(field,value);if(field==="__parsed_extra"){row[field]=row[field]||[];row[field].push(value)}else
row[field]=value}if(_config.header){if(j2>_fields.length)addError("FieldMismatch","TooManyFields","Too many fields: expected "+_fields.length+" fields but parsed "+j2,_rowCounter+i);else if(j2<_fields.
length)addError("FieldMismatch","TooFewFields","Too few fields: expected "+_fields.length+" fields but parsed "+j2,_rowCounter+i)}return row}var incrementBy=1;if(!_results.data.length||Array.isArray(_results.
data[0])){_results.data=_results.data.map(processRow);incrementBy=_results.data.length}else _results.data=processRow(_results.data,0);if(_config.header&&_results.meta)_results.meta.fields=_fields;_rowCounter+=
incrementBy;return _results}function guessDelimiter(input,newline,skipEmptyLines,comments,delimitersToGuess){var bestDelim,bestDelta,fieldCountPrevRow,maxFieldCount;delimitersToGuess=delimitersToGuess||
[",","	","|",";",Papa2.RECORD_SEP,Papa2.UNIT_SEP];for(var i=0;i<delimitersToGuess.length;i++){var delim=delimitersToGuess[i];var delta=0,avgFieldCount=0,emptyLinesCount=0;fieldCountPrevRow=void 0;var preview=new Parser(
{comments,delimiter:delim,newline,preview:10}).parse(input);for(var j2=0;j2<preview.data.length;j2++){if(skipEmptyLines&&testEmptyLine(preview.data[j2])){emptyLinesCount++;continue}var fieldCount=preview.
data[j2].length;avgFieldCount+=fieldCount;if(typeof fieldCountPrevRow==="undefined"){fieldCountPrevRow=fieldCount;continue}else if(fieldCount>0){delta+=Math.abs(fieldCount-fieldCountPrevRow);fieldCountPrevRow=
fieldCount}}if(preview.data.length>0)avgFieldCount/=preview.data.length-emptyLinesCount;if(avgFieldCount>1.99&&(typeof bestDelta==="undefined"||delta<bestDelta||delta===bestDelta&&avgFieldCount>maxFieldCount)){
bestDelta=delta;bestDelim=delim;maxFieldCount=avgFieldCount}}_config.delimiter=bestDelim;return{successful:!!bestDelim,bestDelimiter:bestDelim}}function addError(type,code,msg,row){var error={type,code,
message:msg};if(row!==void 0){error.row=row}_results.errors.push(error)}}function escapeRegExp(string){return string.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function Parser(config2){config2=config2||{};
var delim=config2.delimiter;var newline=config2.newline;var comments=config2.comments;var step=config2.step;var preview=config2.preview;var fastMode=config2.fastMode;var quoteChar;var renamedHeaders=null;
var headerParsed=false;if(config2.quoteChar===void 0||config2.quoteChar===null){quoteChar='"'}else{quoteChar=config2.quoteChar}var escapeChar=quoteChar;if(config2.escapeChar!==void 0){escapeChar=config2.
escapeChar}if(typeof delim!=="string"||delim===""||Papa2.BAD_DELIMITERS.indexOf(delim)>-1)delim=",";if(comments===delim)throw new Error("Comment character same as delimiter");else if(comments===true)comments=
"#";else if(typeof comments!=="string"||Papa2.BAD_DELIMITERS.indexOf(comments)>-1)comments=false;if(newline!=="\n"&&newline!=="\r"&&newline!=="\r\n")newline="\n";var cursor=0;var aborted=false;this.parse=
function(input,baseIndex,ignoreLastRow){if(typeof input!=="string")throw new Error("Input must be a string");var inputLen=input.length,delimLen=delim.length,newlineLen=newline.length,commentsLen=comments.
length;var stepIsFunction=isFunction(step);cursor=0;var data=[],errors=[],row=[],lastCursor=0;if(!input)return returnable();if(fastMode||fastMode!==false&&input.indexOf(quoteChar)===-1){var rows=input.
split(newline);for(var i=0;i<rows.length;i++){row=rows[i];cursor+=row.length;if(i!==rows.length-1)cursor+=newline.length;else if(ignoreLastRow)return returnable();if(comments&&row.substring(0,commentsLen)===
comments)continue;if(stepIsFunction){data=[];pushRow(row.split(delim));doStep();if(aborted)return returnable()}else pushRow(row.split(delim));if(preview&&i>=preview){data=data.slice(0,preview);return returnable(
true)}}return returnable()}var nextDelim=input.indexOf(delim,cursor);var nextNewline=input.indexOf(newline,cursor);var quoteCharRegex=new RegExp(escapeRegExp(escapeChar)+escapeRegExp(quoteChar),"g");var quoteSearch=input.
indexOf(quoteChar,cursor);for(;;){if(input[cursor]===quoteChar){quoteSearch=cursor;cursor++;for(;;){quoteSearch=input.indexOf(quoteChar,quoteSearch+1);if(quoteSearch===-1){if(!ignoreLastRow){errors.push(
{type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:data.length,index:cursor})}return finish()}if(quoteSearch===inputLen-1){var value=input.substring(cursor,quoteSearch).replace(
quoteCharRegex,quoteChar);return finish(value)}if(quoteChar===escapeChar&&input[quoteSearch+1]===escapeChar){quoteSearch++;continue}if(quoteChar!==escapeChar&&quoteSearch!==0&&input[quoteSearch-1]===escapeChar){
continue}if(nextDelim!==-1&&nextDelim<quoteSearch+1){nextDelim=input.indexOf(delim,quoteSearch+1)}if(nextNewline!==-1&&nextNewline<quoteSearch+1){nextNewline=input.indexOf(newline,quoteSearch+1)}var checkUpTo=nextNewline===
-1?nextDelim:Math.min(nextDelim,nextNewline);var spacesBetweenQuoteAndDelimiter=extraSpaces(checkUpTo);if(input.substr(quoteSearch+1+spacesBetweenQuoteAndDelimiter,delimLen)===delim){row.push(input.substring(
cursor,quoteSearch).replace(quoteCharRegex,quoteChar));cursor=quoteSearch+1+spacesBetweenQuoteAndDelimiter+delimLen;if(input[quoteSearch+1+spacesBetweenQuoteAndDelimiter+delimLen]!==quoteChar){quoteSearch=
input.indexOf(quoteChar,cursor)}if(nextDelim!==-1&&nextDelim<cursor)nextDelim=input.indexOf(delim,cursor);if(nextNewline!==-1&&nextNewline<cursor)nextNewline=input.indexOf(newline,cursor);break}var spacesBetweenQuoteAndNewLine=extraSpaces(
nextNewline);if(input.substring(quoteSearch+1+spacesBetweenQuoteAndNewLine,quoteSearch+1+spacesBetweenQuoteAndNewLine+newlineLen)===newline){row.push(input.substring(cursor,quoteSearch).replace(quoteCharRegex,
quoteChar));saveRow(quoteSearch+1+spacesBetweenQuoteAndNewLine+newlineLen);if(nextDelim!==-1&&nextDelim<cursor)nextDelim=input.indexOf(delim,cursor);quoteSearch=input.indexOf(quoteChar,cursor);if(stepIsFunction){
doStep();if(aborted)return returnable()}if(preview&&data.length>=preview)return returnable(true);break}errors.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malfor\
med",row:data.length,index:cursor});quoteSearch++;continue}continue}if(comments&&row.length===0&&input.substring(cursor,cursor+commentsLen)===comments){if(nextNewline===-1)return returnable();cursor=nextNewline+
newlineLen;nextNewline=input.indexOf(newline,cursor);if(nextDelim!==-1&&nextDelim<cursor)nextDelim=input.indexOf(delim,cursor);continue}if(nextDelim!==-1&&(nextDelim<nextNewline||nextNewline===-1)){row.
push(input.substring(cursor,nextDelim));cursor=nextDelim+delimLen;nextDelim=input.indexOf(delim,cursor);continue}if(nextNewline!==-1){row.push(input.substring(cursor,nextNewline));saveRow(nextNewline+
newlineLen);if(stepIsFunction){doStep();if(aborted)return returnable()}if(preview&&data.length>=preview)return returnable(true);continue}break}return finish();function pushRow(row2){data.push(row2);lastCursor=
cursor}function extraSpaces(index){var spaceLength=0;if(index!==-1){var textBetweenClosingQuoteAndIndex=input.substring(quoteSearch+1,index);if(textBetweenClosingQuoteAndIndex&&textBetweenClosingQuoteAndIndex.
trimStart()===""){spaceLength=textBetweenClosingQuoteAndIndex.length}}return spaceLength}function finish(value2){if(ignoreLastRow)return returnable();if(typeof value2==="undefined")value2=input.substring(
cursor);row.push(value2);cursor=inputLen;pushRow(row);if(stepIsFunction)doStep();return returnable()}function saveRow(newCursor){cursor=newCursor;pushRow(row);row=[];nextNewline=input.indexOf(newline,
cursor)}function returnable(stopped){if(config2.header&&!baseIndex&&data.length&&!headerParsed){const result=data[0];const headerCount=Object.create(null);const usedHeaders=new Set(result);let duplicateHeaders=false;
for(let i2=0;i2<result.length;i2++){let header=stripBom(result[i2]);if(isFunction(config2.transformHeader))header=config2.transformHeader(header,i2);if(!headerCount[header]){headerCount[header]=1;result[i2]=
header}else{let newHeader;let suffixCount=headerCount[header];do{newHeader=`${header}_${suffixCount}`;suffixCount++}while(usedHeaders.has(newHeader));usedHeaders.add(newHeader);result[i2]=newHeader;headerCount[header]=
suffixCount;duplicateHeaders=true;if(renamedHeaders===null){renamedHeaders={}}renamedHeaders[newHeader]=header}usedHeaders.add(header)}if(duplicateHeaders){console.warn("Duplicate headers found and re\
named.")}headerParsed=true}return{data,errors,meta:{delimiter:delim,linebreak:newline,aborted,truncated:!!stopped,cursor:lastCursor+(baseIndex||0),renamedHeaders}}}function doStep(){step(returnable());
data=[];errors=[]}};this.abort=function(){aborted=true};this.getCharIndex=function(){return cursor}}function newWorker(){if(!Papa2.WORKERS_SUPPORTED)return false;var workerUrl=getWorkerBlob();var w=new global.
Worker(workerUrl);w.onmessage=mainThreadReceivedMessage;w.id=workerIdCounter++;workers2[w.id]=w;return w}function mainThreadReceivedMessage(e){var msg=e.data;var worker=workers2[msg.workerId];var aborted=false;
if(msg.error)worker.userError(msg.error,msg.file);else if(msg.results&&msg.results.data){var abort2=function(){aborted=true;completeWorker(msg.workerId,{data:[],errors:[],meta:{aborted:true}})};var handle={
abort:abort2,pause:notImplemented,resume:notImplemented};if(isFunction(worker.userStep)){for(var i=0;i<msg.results.data.length;i++){worker.userStep({data:msg.results.data[i],errors:msg.results.errors,
meta:msg.results.meta},handle);if(aborted)break}delete msg.results}else if(isFunction(worker.userChunk)){worker.userChunk(msg.results,handle,msg.file);delete msg.results}}if(msg.finished&&!aborted)completeWorker(
msg.workerId,msg.results)}function completeWorker(workerId,results){var worker=workers2[workerId];if(isFunction(worker.userComplete))worker.userComplete(results);worker.terminate();delete workers2[workerId]}
function notImplemented(){throw new Error("Not implemented.")}function workerThreadReceivedMessage(e){var msg=e.data;if(typeof Papa2.WORKER_ID==="undefined"&&msg)Papa2.WORKER_ID=msg.workerId;if(typeof msg.
input==="string"){global.postMessage({workerId:Papa2.WORKER_ID,results:Papa2.parse(msg.input,msg.config),finished:true})}else if(global.File&&msg.input instanceof File||msg.input instanceof Object){var results=Papa2.
parse(msg.input,msg.config);if(results)global.postMessage({workerId:Papa2.WORKER_ID,results,finished:true})}}function copy(obj){if(typeof obj!=="object"||obj===null)return obj;var cpy=Array.isArray(obj)?
[]:{};for(var key in obj)cpy[key]=copy(obj[key]);return cpy}function bindFunction(f,self2){return function(){f.apply(self2,arguments)}}function isFunction(func){return typeof func==="function"}return Papa2})}});import{readFileSync as readFileSync2}from"node:fs";var version="0.2.0";var Adversary=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;AdversaryFinalization.unregister(this);return ptr}free(){if(this.__wbg_ptr===0)return;const ptr=this.__destroy_into_raw();
wasm.__wbg_adversary_free(ptr,0)}constructor(goal){const ret=wasm.adversary_new(goal);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];AdversaryFinalization.register(this,this.__wbg_ptr,
this);return this}next(){if(this.__wbg_ptr===0)throw new Error("next() was called after free(). A freed Adversary is gone for good; make a new one.");const ret=wasm.adversary_next(this.__wbg_ptr);let v1;
if(ret[0]!==0){v1=getStringFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*1,1)}return v1}place(x,y){if(this.__wbg_ptr===0)throw new Error("place() was called after free(). A freed Adversa\
ry is gone for good; make a new one.");const ret=wasm.adversary_place(this.__wbg_ptr,x,y);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}run(){if(this.__wbg_ptr===0)throw new Error("run() was calle\
d after free(). A freed Adversary is gone for good; make a new one.");const ret=wasm.adversary_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};
if(Symbol.dispose)Adversary.prototype[Symbol.dispose]=Adversary.prototype.free;var Coverage=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;CoverageFinalization.unregister(this);return ptr}free(){
const ptr=this.__destroy_into_raw();wasm.__wbg_coverage_free(ptr,0)}add(squares2,sign){const val2=+sign;const ptr0=passArrayF64ToWasm0(squares2,wasm.__wbindgen_malloc);const len0=WASM_VECTOR_LEN;wasm.
coverage_add(this.__wbg_ptr,ptr0,len0,val2)}clear(){wasm.coverage_clear(this.__wbg_ptr)}develop(period,weight,colour){const val2=+period;const val3=+weight;const ptr0=passArrayF32ToWasm0(colour,wasm.__wbindgen_malloc);
const len0=WASM_VECTOR_LEN;const ret=wasm.coverage_develop(this.__wbg_ptr,val2,val3,ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}constructor(width,height){
const ret=wasm.coverage_new(width,height);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];CoverageFinalization.register(this,this.__wbg_ptr,this);return this}project(origin_x,origin_y,unit,ratio,limit,ramp){
const val2=+origin_x;const val3=+origin_y;const val4=+unit;const val5=+ratio;const val6=+limit;const ptr0=passArrayF32ToWasm0(ramp,wasm.__wbindgen_malloc);const len0=WASM_VECTOR_LEN;wasm.coverage_project(
this.__wbg_ptr,val2,val3,val4,val5,val6,ptr0,len0)}select(left,top,right,bottom){wasm.coverage_select(this.__wbg_ptr,left,top,right,bottom)}shift(right,down){wasm.coverage_shift(this.__wbg_ptr,right,down)}};
if(Symbol.dispose)Coverage.prototype[Symbol.dispose]=Coverage.prototype.free;var Game=class _Game{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;GameFinalization.unregister(this);return ptr}free(){
const ptr=this.__destroy_into_raw();wasm.__wbg_game_free(ptr,0)}aimAlong(x,y,vertical,forwards){const val3=+vertical;const val4=+forwards;let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){
wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.game_aimAlong(this.__wbg_ptr,ptr0,len0,ptr1,len1,val3,val4);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}aimAt(x,y){
let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=
WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.game_aimAt(this.__wbg_ptr,ptr0,len0,ptr1,len1);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}aimNear(x,y,reach){const ret=wasm.game_aimNear(this.__wbg_ptr,x,y,reach);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}aimSpot(index){const ret=wasm.game_aimSpot(this.__wbg_ptr,index);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}compare(other){_assertClass(other,_Game);
const ret=wasm.game_compare(this.__wbg_ptr,other.__wbg_ptr);return ret}constructor(id,rival,seed,moves){const val4=+seed;let ptr0,len0,ptr1,len1,ptr2,len2;try{ptr0=passStringToWasm0(id,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(rival,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(moves,wasm.__wbindgen_malloc,wasm.
__wbindgen_realloc);len2=WASM_VECTOR_LEN}catch(e){if(ptr2){wasm.__wbindgen_free(ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.
game_new(ptr0,len0,ptr1,len1,val4,ptr2,len2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];GameFinalization.register(this,this.__wbg_ptr,this);return this}run(){const ret=wasm.
game_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}square(index){const ret=wasm.game_square(this.__wbg_ptr,index);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}view(){const ret=wasm.game_view(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};if(Symbol.dispose)
Game.prototype[Symbol.dispose]=Game.prototype.free;var Gauntlet=class _Gauntlet{static __wrap(ptr){const obj=Object.create(_Gauntlet.prototype);obj.__wbg_ptr=ptr;GauntletFinalization.register(obj,obj.
__wbg_ptr,obj);return obj}__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;GauntletFinalization.unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_gauntlet_free(
ptr,0)}advance(milliseconds){const ret=wasm.gauntlet_advance(this.__wbg_ptr,milliseconds);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}static containerSide(){
const ret=wasm.gauntlet_containerSide();return ret>>>0}static forAlgorithm(algorithm,seed){const val2=+seed;const ptr0=passStringToWasm0(algorithm,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;
const ret=wasm.gauntlet_forAlgorithm(ptr0,len0,val2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return _Gauntlet.__wrap(ret[0])}static forCode(code,growing,seed){const ret=wasm.gauntlet_forCode(
code,growing,seed);return _Gauntlet.__wrap(ret)}reaches(target){const ptr0=passStringToWasm0(target,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.gauntlet_reaches(
this.__wbg_ptr,ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}run(){const ret=wasm.gauntlet_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}status(){const ret=wasm.gauntlet_status(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};if(Symbol.dispose)Gauntlet.prototype[Symbol.dispose]=
Gauntlet.prototype.free;var Packer=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;PackerFinalization.unregister(this);return ptr}free(){if(this.__wbg_ptr===0)return;const ptr=this.
__destroy_into_raw();wasm.__wbg_packer_free(ptr,0)}constructor(algorithm,options){const ret=wasm.packer_new(algorithm,isLikeNone(options)?0:addToExternrefTable0(options));if(ret[2]){throw takeFromExternrefTable0(
ret[1])}this.__wbg_ptr=ret[0];PackerFinalization.register(this,this.__wbg_ptr,this);return this}positions(){if(this.__wbg_ptr===0)throw new Error("positions() was called after free(). A freed Packer i\
s gone for good; make a new one.");const ret=wasm.packer_positions(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}pushAll(sides){if(this.__wbg_ptr===
0)throw new Error("pushAll() was called after free(). A freed Packer is gone for good; make a new one.");const ret=wasm.packer_pushAll(this.__wbg_ptr,sides);if(ret[2]){throw takeFromExternrefTable0(ret[1])}
return ret[0]>>>0}push(side){if(this.__wbg_ptr===0)throw new Error("push() was called after free(). A freed Packer is gone for good; make a new one.");const ret=wasm.packer_push(this.__wbg_ptr,side);if(ret[2]){
throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}run(){if(this.__wbg_ptr===0)throw new Error("run() was called after free(). A freed Packer is gone for good; make a new one\
.");const ret=wasm.packer_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};if(Symbol.dispose)Packer.prototype[Symbol.dispose]=Packer.prototype.
free;var ProofCheck=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;ProofCheckFinalization.unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_proofcheck_free(
ptr,0)}advance(milliseconds){const ret=wasm.proofcheck_advance(this.__wbg_ptr,milliseconds);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}constructor(lowered){
const ret=wasm.proofcheck_new(isLikeNone(lowered)?Number.MAX_SAFE_INTEGER:lowered>>>0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];ProofCheckFinalization.register(this,this.
__wbg_ptr,this);return this}};if(Symbol.dispose)ProofCheck.prototype[Symbol.dispose]=ProofCheck.prototype.free;var Search=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;SearchFinalization.
unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_search_free(ptr,0)}advance(milliseconds){wasm.search_advance(this.__wbg_ptr,milliseconds)}get best(){const ret=wasm.search_best(
this.__wbg_ptr);return ret[0]===0?void 0:ret[1]}finding(){const ret=wasm.search_finding(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}constructor(request){
const ret=wasm.search_new(request);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];SearchFinalization.register(this,this.__wbg_ptr,this);return this}get tried(){const ret=wasm.search_tried(
this.__wbg_ptr);return ret}};if(Symbol.dispose)Search.prototype[Symbol.dispose]=Search.prototype.free;var SidesReading=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;SidesReadingFinalization.
unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_sidesreading_free(ptr,0)}advance(milliseconds){const ret=wasm.sidesreading_advance(this.__wbg_ptr,milliseconds);if(ret[2]){
throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}constructor(sides){const ret=wasm.sidesreading_new(sides);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];SidesReadingFinalization.
register(this,this.__wbg_ptr,this);return this}get progress(){const ret=wasm.sidesreading_progress(this.__wbg_ptr);return ret}};if(Symbol.dispose)SidesReading.prototype[Symbol.dispose]=SidesReading.prototype.
free;var TableSolver=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;TableSolverFinalization.unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_tablesolver_free(
ptr,0)}heights(index){const ret=wasm.tablesolver_heights(this.__wbg_ptr,index);var v1=getArrayU8FromWasm0(ret[0],ret[1]).slice();wasm.__wbindgen_free(ret[0],ret[1]*1,1);return v1}needs(){const ret=wasm.
tablesolver_needs(this.__wbg_ptr);var v1=getArrayU32FromWasm0(ret[0],ret[1]).slice();wasm.__wbindgen_free(ret[0],ret[1]*4,4);return v1}constructor(columns,rows,percent3){const ret=wasm.tablesolver_new(
columns,rows,percent3);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];TableSolverFinalization.register(this,this.__wbg_ptr,this);return this}pass(){const ret=wasm.tablesolver_pass(
this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};if(Symbol.dispose)TableSolver.prototype[Symbol.dispose]=TableSolver.prototype.free;var Timeline=class{__destroy_into_raw(){
const ptr=this.__wbg_ptr;this.__wbg_ptr=0;TimelineFinalization.unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_timeline_free(ptr,0)}advance(milliseconds){const ret=wasm.
timeline_advance(this.__wbg_ptr,milliseconds);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}frame(step){const ret=wasm.timeline_frame(this.__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}geometry(from,to){const ret=wasm.timeline_geometry(this.__wbg_ptr,from,to);return ret}landsAt(x,y){let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x,wasm.
__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,
len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.timeline_landsAt(this.__wbg_ptr,ptr0,len0,ptr1,len1);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}ledger(step){
const ret=wasm.timeline_ledger(this.__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}get length(){const ret=wasm.timeline_length(this.__wbg_ptr);
return ret>>>0}measure(step,measure){const ret=wasm.timeline_measure(this.__wbg_ptr,step,measure);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}meets(step,condition){
const ret=wasm.timeline_meets(this.__wbg_ptr,step,condition);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}constructor(algorithm,container){let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(
algorithm,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=isLikeNone(container)?0:passStringToWasm0(container,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){
if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.timeline_new(ptr0,len0,ptr1,len1);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.
__wbg_ptr=ret[0];TimelineFinalization.register(this,this.__wbg_ptr,this);return this}nextEdges(smallest,largest){const ret=wasm.timeline_nextEdges(this.__wbg_ptr,smallest,largest);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}offlineContainer(){const ret=wasm.timeline_offlineContainer(this.__wbg_ptr);let v1;if(ret[0]!==0){v1=getStringFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(
ret[0],ret[1]*1,1)}return v1}optimum(step){const ret=wasm.timeline_optimum(this.__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}preview(side,count){
const val2=+(isLikeNone(count)?Number.MAX_SAFE_INTEGER:count>>>0);const ptr0=passStringToWasm0(side,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.timeline_preview(
this.__wbg_ptr,ptr0,len0,val2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}queueRead(reading2){_assertClass(reading2,SidesReading);const ret=wasm.timeline_queueRead(
this.__wbg_ptr,reading2.__wbg_ptr);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}queue(sides){const ptr0=passStringToWasm0(sides,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;
const ret=wasm.timeline_queue(this.__wbg_ptr,ptr0,len0);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}regions(){const ret=wasm.timeline_regions(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}runWithoutSquares(){const ret=wasm.timeline_runWithoutSquares(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}run(){const ret=wasm.timeline_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}series(points2){const ret=wasm.timeline_series(this.__wbg_ptr,
points2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}shelves(){const ret=wasm.timeline_shelves(this.__wbg_ptr);var v1=getArrayF64FromWasm0(ret[0],ret[1]).slice();
wasm.__wbindgen_free(ret[0],ret[1]*8,8);return v1}shortfall(task){const ret=wasm.timeline_shortfall(this.__wbg_ptr,task);if(ret[3]){throw takeFromExternrefTable0(ret[2])}let v1;if(ret[0]!==0){v1=getStringFromWasm0(
ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*1,1)}return v1}sidesBeginning(from,to){let deferred1_0;let deferred1_1;try{const ret=wasm.timeline_sidesBeginning(this.__wbg_ptr,from,to);deferred1_0=
ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(deferred1_0,deferred1_1,1)}}sides(){let deferred1_0;let deferred1_1;try{const ret=wasm.timeline_sides(this.
__wbg_ptr);deferred1_0=ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(deferred1_0,deferred1_1,1)}}square(index){const ret=wasm.timeline_square(this.__wbg_ptr,
index);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}squares(from,to){const ret=wasm.timeline_squares(this.__wbg_ptr,from,to);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}truncate(length){wasm.timeline_truncate(this.__wbg_ptr,length)}get waiting(){const ret=wasm.timeline_waiting(this.__wbg_ptr);return ret>>>0}};if(Symbol.dispose)
Timeline.prototype[Symbol.dispose]=Timeline.prototype.free;function approxAmount(text2){const ptr0=passStringToWasm0(text2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.approxAmount(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return ret[0]}function beats(problem,moves,others){let ptr0,len0,ptr1,len1,ptr2,len2;try{ptr0=passStringToWasm0(problem,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=
passStringToWasm0(moves,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(others,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len2=WASM_VECTOR_LEN}catch(e){
if(ptr2){wasm.__wbindgen_free(ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.beats(ptr0,len0,ptr1,len1,ptr2,len2);if(ret[2]){
throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}function bestPlay(problem){const ptr0=passStringToWasm0(problem,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.
bestPlay(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function brickProof(timeline){_assertClass(timeline,Timeline);const ret=wasm.brickProof(timeline.
__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function catalogue(){const ret=wasm.catalogue();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}function ceilingBranches(){const ret=wasm.ceilingBranches();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function ceilingStrips(){const ret=wasm.ceilingStrips();
if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function classEdges(algorithm,smallest,largest,container){const val3=+smallest;const val4=+largest;let ptr0,len0,
ptr1,len1;try{ptr0=passStringToWasm0(algorithm,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=isLikeNone(container)?0:passStringToWasm0(container,wasm.__wbindgen_malloc,wasm.
__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.classEdges(ptr0,len0,val3,val4,ptr1,len1);
if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function cornerChoice(sides,numbers,next){let ptr0,len0,ptr1,len1,ptr2,len2;try{ptr0=passArrayJsValueToWasm0(sides,
wasm.__wbindgen_malloc);len0=WASM_VECTOR_LEN;ptr1=passArray32ToWasm0(numbers,wasm.__wbindgen_malloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(next,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len2=
WASM_VECTOR_LEN}catch(e){if(ptr2){wasm.__wbindgen_free(ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*4,4)}if(ptr0){wasm.__externref_drop_slice(ptr0,len0);wasm.__wbindgen_free(ptr0,len0*4,4)}throw e}
const ret=wasm.cornerChoice(ptr0,len0,ptr1,len1,ptr2,len2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function dealPuzzle(seed){let deferred2_0;let deferred2_1;
try{const ret=wasm.dealPuzzle(seed);var ptr1=ret[0];var len1=ret[1];if(ret[3]){ptr1=0;len1=0;throw takeFromExternrefTable0(ret[2])}deferred2_0=ptr1;deferred2_1=len1;return getStringFromWasm0(ptr1,len1)}finally{
wasm.__wbindgen_free(deferred2_0,deferred2_1,1)}}function describeSides(sides){const ptr0=passStringToWasm0(sides,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.
describeSides(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function judgeLevel(problem,moves){let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(problem,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(moves,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.judgeLevel(ptr0,len0,ptr1,len1);
if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function levelAt(index){const ret=wasm.levelAt(index);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}function limits(){const ret=wasm.limits();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function openFile(file,options){const ret=wasm.openFile(file,isLikeNone(options)?0:addToExternrefTable0(options));if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function pack(algorithm,sides,options){const ret=wasm.pack(algorithm,sides,isLikeNone(options)?0:addToExternrefTable0(options));if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}function plainDecimal(exact){let deferred3_0;let deferred3_1;try{const ptr0=passStringToWasm0(exact,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.plainDecimal(
ptr0,len0);var ptr2=ret[0];var len2=ret[1];if(ret[3]){ptr2=0;len2=0;throw takeFromExternrefTable0(ret[2])}deferred3_0=ptr2;deferred3_1=len2;return getStringFromWasm0(ptr2,len2)}finally{wasm.__wbindgen_free(
deferred3_0,deferred3_1,1)}}function positiveTermFirst(exact){let deferred3_0;let deferred3_1;try{const ptr0=passStringToWasm0(exact,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;
const ret=wasm.positiveTermFirst(ptr0,len0);var ptr2=ret[0];var len2=ret[1];if(ret[3]){ptr2=0;len2=0;throw takeFromExternrefTable0(ret[2])}deferred3_0=ptr2;deferred3_1=len2;return getStringFromWasm0(ptr2,
len2)}finally{wasm.__wbindgen_free(deferred3_0,deferred3_1,1)}}function presets(){const ret=wasm.presets();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function puzzleIds(){
const ret=wasm.puzzleIds();var v1=getArrayJsValueFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*4,4);return v1}function readProblem(problem){const ptr0=passStringToWasm0(problem,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.readProblem(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}function sheetFolds(square){const ptr0=passStringToWasm0(square,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.sheetFolds(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}function sideValue(text2){const ptr0=passStringToWasm0(text2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.sideValue(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}function sliderHolds(above,up_to,text2){let ptr0,len0,ptr1,len1,ptr2,len2;try{ptr0=passStringToWasm0(above,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);
len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(up_to,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(text2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len2=
WASM_VECTOR_LEN}catch(e){if(ptr2){wasm.__wbindgen_free(ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.sliderHolds(ptr0,
len0,ptr1,len1,ptr2,len2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}function sliderStops(algorithm,above,up_to,first){let ptr0,len0,ptr1,len1,ptr2,len2,ptr3,len3;try{ptr0=passStringToWasm0(
algorithm,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(above,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(
up_to,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len2=WASM_VECTOR_LEN;ptr3=passStringToWasm0(first,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len3=WASM_VECTOR_LEN}catch(e){if(ptr3){wasm.__wbindgen_free(
ptr3,len3*1,1)}if(ptr2){wasm.__wbindgen_free(ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.sliderStops(ptr0,len0,ptr1,
len1,ptr2,len2,ptr3,len3);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function staircaseTable(){let deferred1_0;let deferred1_1;try{const ret=wasm.staircaseTable();
deferred1_0=ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(deferred1_0,deferred1_1,1)}}function __wbg_get_imports(){const import0={__proto__:null,__wbg_Error_208446807d0d1e30:function(arg0,arg1){const ret=Error(getStringFromWasm0(arg0,arg1));return ret},__wbg_Number_ff192a72a0dcdf6d:function(arg0){
const ret=Number(arg0);return ret},__wbg_String_8564e559799eccda:function(arg0,arg1){const ret=String(arg1);const ptr1=passStringToWasm0(ret,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len1=WASM_VECTOR_LEN;
getDataViewMemory0().setInt32((arg0>>>0)+4*1,len1,true);getDataViewMemory0().setInt32((arg0>>>0)+4*0,ptr1,true)},__wbg___wbindgen_bigint_get_as_i64_11da4b52cd0aedef:function(arg0,arg1){const v=arg1;const ret=typeof v===
"bigint"?v:void 0;getDataViewMemory0().setBigInt64((arg0>>>0)+8*1,isLikeNone(ret)?BigInt(0):ret,true);getDataViewMemory0().setInt32((arg0>>>0)+4*0,!isLikeNone(ret),true)},__wbg___wbindgen_boolean_get_4f1baf9a00be3c74:function(arg0){
const v=arg0;const ret=typeof v==="boolean"?v:void 0;return isLikeNone(ret)?16777215:ret?1:0},__wbg___wbindgen_debug_string_f249a2a76caa9a55:function(arg0,arg1){const ret=debugString(arg1);const ptr1=passStringToWasm0(
ret,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len1=WASM_VECTOR_LEN;getDataViewMemory0().setInt32((arg0>>>0)+4*1,len1,true);getDataViewMemory0().setInt32((arg0>>>0)+4*0,ptr1,true)},__wbg___wbindgen_in_3f58a9d3b3a7eed2:function(arg0,arg1){
const ret=arg0 in arg1;return ret},__wbg___wbindgen_is_bigint_5fa10641e039d3ef:function(arg0){const ret=typeof arg0==="bigint";return ret},__wbg___wbindgen_is_null_or_undefined_fb96af93c75460ae:function(arg0){
const ret=arg0==null;return ret},__wbg___wbindgen_is_object_8b968c3ab8e96595:function(arg0){const val=arg0;const ret=typeof val==="object"&&val!==null;return ret},__wbg___wbindgen_is_string_fc456fee5d3317de:function(arg0){
const ret=typeof arg0==="string";return ret},__wbg___wbindgen_is_undefined_be5b34249ff1fc15:function(arg0){const ret=arg0===void 0;return ret},__wbg___wbindgen_jsval_eq_38d7bfbe4cc84039:function(arg0,arg1){
const ret=arg0===arg1;return ret},__wbg___wbindgen_jsval_loose_eq_b2f214e2e4b30e36:function(arg0,arg1){const ret=arg0==arg1;return ret},__wbg___wbindgen_number_get_934b640d0889af78:function(arg0,arg1){
const obj=arg1;const ret=typeof obj==="number"?obj:void 0;getDataViewMemory0().setFloat64((arg0>>>0)+8*1,isLikeNone(ret)?0:ret,true);getDataViewMemory0().setInt32((arg0>>>0)+4*0,!isLikeNone(ret),true)},
__wbg___wbindgen_string_get_7ce8eee7fd327545:function(arg0,arg1){const obj=arg1;const ret=typeof obj==="string"?obj:void 0;var ptr1=isLikeNone(ret)?0:passStringToWasm0(ret,wasm.__wbindgen_malloc,wasm.
__wbindgen_realloc);var len1=WASM_VECTOR_LEN;getDataViewMemory0().setInt32((arg0>>>0)+4*1,len1,true);getDataViewMemory0().setInt32((arg0>>>0)+4*0,ptr1,true)},__wbg___wbindgen_throw_4c88d8bf264fd984:function(arg0,arg1){
throw new Error(getStringFromWasm0(arg0,arg1))},__wbg_apply_bfe2b07b146427e2:function(){return handleError(function(arg0,arg1,arg2){const ret=arg0.apply(arg1,arg2);return ret},arguments)},__wbg_at_3e5065dbded96e2e:function(arg0,arg1){
const ret=arg0.at(arg1);return ret},__wbg_begin_86fb1f2f734e351c:function(){return handleError(function(arg0,arg1){arg0.begin(arg1!==0)},arguments)},__wbg_entries_7bb1459bd9b5c2b9:function(arg0){const ret=Object.
entries(arg0);return ret},__wbg_error_757e9472f8410341:function(arg0,arg1){let deferred0_0;let deferred0_1;try{deferred0_0=arg0;deferred0_1=arg1;console.error(getStringFromWasm0(arg0,arg1))}finally{wasm.
__wbindgen_free(deferred0_0,deferred0_1,1)}},__wbg_fill_4dc57afcca3a0b2d:function(arg0,arg1,arg2,arg3){const ret=arg0.fill(arg1,arg2>>>0,arg3>>>0);return ret},__wbg_get_2080c49015e35254:function(){return handleError(
function(arg0,arg1){const ret=Reflect.get(arg0,arg1);return ret},arguments)},__wbg_get_d7176cfb76d71114:function(arg0,arg1){const ret=arg0[arg1>>>0];return ret},__wbg_get_with_ref_key_fc601247060b7204:function(arg0,arg1){
const ret=arg0[arg1];return ret},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(arg0){let result;try{result=arg0 instanceof ArrayBuffer}catch(_2){result=false}const ret=result;return ret},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(arg0){
let result;try{result=arg0 instanceof Uint8Array}catch(_2){result=false}const ret=result;return ret},__wbg_isSafeInteger_1a35ba4d31e71d38:function(arg0){const ret=Number.isSafeInteger(arg0);return ret},
__wbg_isView_7c4f5a7c257b3a84:function(arg0){const ret=ArrayBuffer.isView(arg0);return ret},__wbg_length_186163212ffe79c3:function(arg0){const ret=arg0.length;return ret},__wbg_length_5a8bb8abe1e54e15:function(arg0){
const ret=arg0.length;return ret},__wbg_length_b03a0fabb109b1e9:function(arg0){const ret=arg0.length;return ret},__wbg_length_e83e819f48c774e4:function(arg0){const ret=arg0.length;return ret},__wbg_new_13de428334042d26:function(arg0){
const ret=new Uint8Array(arg0);return ret},__wbg_new_37eb45aaf5eeb820:function(){const ret=new Array;return ret},__wbg_new_7075786089b89c5e:function(){const ret=new Map;return ret},__wbg_new_7da53f115fb66156:function(arg0,arg1,arg2,arg3){
const ret=new RegExp(getStringFromWasm0(arg0,arg1),getStringFromWasm0(arg2,arg3));return ret},__wbg_new_bb74001155cb8ca8:function(){const ret=new Error;return ret},__wbg_new_cd4348290afae586:function(){
const ret=new Object;return ret},__wbg_new_with_length_07edd8a7019b8c30:function(arg0){const ret=new Float64Array(arg0>>>0);return ret},__wbg_new_with_u8_clamped_array_f84e0add3d32edc3:function(){return handleError(
function(arg0,arg1,arg2){const ret=new ImageData(getClampedArrayU8FromWasm0(arg0,arg1),arg2>>>0);return ret},arguments)},__wbg_now_043d245551b22f9c:function(arg0){const ret=arg0.now();return ret},__wbg_offer_f1410cb51dd5bcbb:function(){
return handleError(function(arg0,arg1){const ret=arg0.offer(arg1>>>0);return ret},arguments)},__wbg_parse_c3f72b5a24f83c01:function(){return handleError(function(arg0,arg1){const ret=JSON.parse(getStringFromWasm0(
arg0,arg1));return ret},arguments)},__wbg_prototypesetcall_13162965d1fe7aa3:function(arg0,arg1,arg2){Uint8Array.prototype.set.call(getArrayU8FromWasm0(arg0,arg1),arg2)},__wbg_prototypesetcall_a366c038a3918afa:function(arg0,arg1,arg2){
Float64Array.prototype.set.call(getArrayF64FromWasm0(arg0,arg1),arg2)},__wbg_push_a8524da9b9942fd8:function(arg0,arg1){arg0.push(...arg1)},__wbg_push_c9f4893fc209f768:function(arg0,arg1){const ret=arg0.
push(arg1);return ret},__wbg_search_8ee1049d049e449d:function(arg0,arg1){const ret=arg0.search(arg1);return ret},__wbg_set_2793479888329cb6:function(){return handleError(function(arg0,arg1,arg2){const ret=Reflect.
set(arg0,arg1,arg2);return ret},arguments)},__wbg_set_59dc36dce85e2698:function(arg0,arg1,arg2){arg0.set(getArrayF64FromWasm0(arg1,arg2))},__wbg_set_8282f7e0d2d01336:function(arg0,arg1,arg2){const ret=arg0.
set(arg1,arg2);return ret},__wbg_set_d2d33b52458e984a:function(arg0,arg1,arg2){arg0[arg1>>>0]=arg2},__wbg_set_e4b9a833d288759a:function(arg0,arg1,arg2){arg0[arg1]=arg2},__wbg_set_length_19b5595bb62abfa3:function(arg0,arg1){
arg0.length=arg1>>>0},__wbg_split_dd4b4fd9880ebd3c:function(arg0,arg1,arg2){const ret=arg0.split(getStringFromWasm0(arg1,arg2));return ret},__wbg_stack_575c4e0918581b9c:function(arg0,arg1){const ret=arg1.
stack;const ptr1=passStringToWasm0(ret,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len1=WASM_VECTOR_LEN;getDataViewMemory0().setInt32((arg0>>>0)+4*1,len1,true);getDataViewMemory0().setInt32(
(arg0>>>0)+4*0,ptr1,true)},__wbg_static_accessor_PERFORMANCE_f5c8f2c4f38aeec0:function(){const ret=performance;return ret},__wbg_subarray_a0209b8cbed46191:function(arg0,arg1,arg2){const ret=arg0.subarray(
arg1>>>0,arg2>>>0);return ret},__wbg_toStringTag_1bdd39ac5d866229:function(){const ret=Symbol.toStringTag;return ret},__wbg_work_64d6c4976c20192d:function(arg0){const ret=arg0.work;return ret},__wbg_x_d14aff6e50df0985:function(arg0){
const ret=arg0.x;return ret},__wbg_y_8cffe35a1c40deb5:function(arg0){const ret=arg0.y;return ret},__wbindgen_generic_0000000000000001:function(arg0){const ret=arg0;return ret},__wbindgen_generic_0000000000000002:function(arg0,arg1){
const ret=getStringFromWasm0(arg0,arg1);return ret},__wbindgen_generic_0000000000000003:function(arg0){const ret=BigInt.asUintN(64,arg0);return ret},__wbindgen_init_externref_table:function(){const table2=wasm.
__wbindgen_externrefs;table2.set(0,void 0);table2.set(1024,void 0);table2.set(1025,null);table2.set(1026,true);table2.set(1027,false)}};return{__proto__:null,"./squarely_bg.js":import0}}var AdversaryFinalization=typeof FinalizationRegistry===
"undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_adversary_free(ptr,1));var CoverageFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:
new FinalizationRegistry(ptr=>wasm.__wbg_coverage_free(ptr,1));var GameFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_game_free(
ptr,1));var GauntletFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_gauntlet_free(ptr,1));var PackerFinalization=typeof FinalizationRegistry===
"undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_packer_free(ptr,1));var ProofCheckFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:
new FinalizationRegistry(ptr=>wasm.__wbg_proofcheck_free(ptr,1));var SearchFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.
__wbg_search_free(ptr,1));var SidesReadingFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_sidesreading_free(ptr,1));
var TableSolverFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_tablesolver_free(ptr,1));var TimelineFinalization=typeof FinalizationRegistry===
"undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_timeline_free(ptr,1));function addToExternrefTable0(obj){const idx=wasm.__externref_table_alloc();wasm.__wbindgen_externrefs.
set(idx,obj);return idx}function _assertClass(instance,klass){if(!(instance instanceof klass)){throw new Error(`expected instance of ${klass.name}`)}}function debugString(val){switch(typeof val){case"\
number":case"boolean":case"undefined":return`${val}`;case"string":return JSON.stringify(val);case"bigint":return`${val}n`;case"symbol":return val.description!==void 0?`Symbol(${val.description})`:"Sym\
bol";case"function":return typeof val.name==="string"&&val.name!==""?`Function(${val.name})`:"Function";case"object":{if(val===null){return"null"}if(Array.isArray(val)){return"["+Array.from(val,debugString).
join(", ")+"]"}if(val instanceof Error){return`${val.name}: ${val.message}
${val.stack}`}const toStringOutput=toString.call(val);const className=/\[object ([^\]]+)\]/.exec(toStringOutput)?.[1];if(className===void 0){return toStringOutput}if(className==="Object"){try{return"O\
bject("+JSON.stringify(val)+")"}catch(_2){return"Object"}}return className}}}function getArrayF64FromWasm0(ptr,len){ptr=ptr>>>0;return getFloat64ArrayMemory0().subarray(ptr/8,ptr/8+len)}function getArrayJsValueFromWasm0(ptr,len){
ptr=ptr>>>0;const mem=getDataViewMemory0();const result=[];for(let i=ptr;i<ptr+4*len;i+=4){result.push(wasm.__wbindgen_externrefs.get(mem.getUint32(i,true)))}wasm.__externref_drop_slice(ptr,len);return result}
function getArrayU32FromWasm0(ptr,len){ptr=ptr>>>0;return getUint32ArrayMemory0().subarray(ptr/4,ptr/4+len)}function getArrayU8FromWasm0(ptr,len){ptr=ptr>>>0;return getUint8ArrayMemory0().subarray(ptr/
1,ptr/1+len)}function getClampedArrayU8FromWasm0(ptr,len){ptr=ptr>>>0;return getUint8ClampedArrayMemory0().subarray(ptr/1,ptr/1+len)}var cachedDataViewMemory0=null;function getDataViewMemory0(){if(cachedDataViewMemory0===
null||cachedDataViewMemory0.buffer.detached===true||cachedDataViewMemory0.buffer.detached===void 0&&cachedDataViewMemory0.buffer!==wasm.memory.buffer){cachedDataViewMemory0=new DataView(wasm.memory.buffer)}
return cachedDataViewMemory0}var cachedFloat32ArrayMemory0=null;function getFloat32ArrayMemory0(){if(cachedFloat32ArrayMemory0===null||cachedFloat32ArrayMemory0.byteLength===0){cachedFloat32ArrayMemory0=
new Float32Array(wasm.memory.buffer)}return cachedFloat32ArrayMemory0}var cachedFloat64ArrayMemory0=null;function getFloat64ArrayMemory0(){if(cachedFloat64ArrayMemory0===null||cachedFloat64ArrayMemory0.
byteLength===0){cachedFloat64ArrayMemory0=new Float64Array(wasm.memory.buffer)}return cachedFloat64ArrayMemory0}function getStringFromWasm0(ptr,len){ptr=ptr>>>0;return decodeText(getUint8ArrayMemory0().
subarray(ptr,ptr+len))}var cachedUint32ArrayMemory0=null;function getUint32ArrayMemory0(){if(cachedUint32ArrayMemory0===null||cachedUint32ArrayMemory0.byteLength===0){cachedUint32ArrayMemory0=new Uint32Array(
wasm.memory.buffer)}return cachedUint32ArrayMemory0}var cachedUint8ArrayMemory0=null;function getUint8ArrayMemory0(){if(cachedUint8ArrayMemory0===null||cachedUint8ArrayMemory0.byteLength===0){cachedUint8ArrayMemory0=
new Uint8Array(wasm.memory.buffer)}return cachedUint8ArrayMemory0}var cachedUint8ClampedArrayMemory0=null;function getUint8ClampedArrayMemory0(){if(cachedUint8ClampedArrayMemory0===null||cachedUint8ClampedArrayMemory0.
byteLength===0){cachedUint8ClampedArrayMemory0=new Uint8ClampedArray(wasm.memory.buffer)}return cachedUint8ClampedArrayMemory0}function handleError(f,args){try{return f.apply(this,args)}catch(e){const idx=addToExternrefTable0(
e);wasm.__wbindgen_exn_store(idx)}}function isLikeNone(x){return x===void 0||x===null}function passArray32ToWasm0(arg,malloc){const ptr=malloc(arg.length*4,4)>>>0;getUint32ArrayMemory0().set(arg,ptr/4);
WASM_VECTOR_LEN=arg.length;return ptr}function passArrayF32ToWasm0(arg,malloc){const ptr=malloc(arg.length*4,4)>>>0;getFloat32ArrayMemory0().set(arg,ptr/4);WASM_VECTOR_LEN=arg.length;return ptr}function passArrayF64ToWasm0(arg,malloc){
const ptr=malloc(arg.length*8,8)>>>0;getFloat64ArrayMemory0().set(arg,ptr/8);WASM_VECTOR_LEN=arg.length;return ptr}function passArrayJsValueToWasm0(array,malloc){const ptr=malloc(array.length*4,4)>>>0;
for(let i=0;i<array.length;i++){const add=addToExternrefTable0(array[i]);getDataViewMemory0().setUint32(ptr+4*i,add,true)}WASM_VECTOR_LEN=array.length;return ptr}function passStringToWasm0(arg,malloc,realloc){
if(realloc===void 0){const buf=cachedTextEncoder.encode(arg);const ptr2=malloc(buf.length,1)>>>0;getUint8ArrayMemory0().subarray(ptr2,ptr2+buf.length).set(buf);WASM_VECTOR_LEN=buf.length;return ptr2}let len=arg.
length;let ptr=malloc(len,1)>>>0;const mem=getUint8ArrayMemory0();let offset=0;for(;offset<len;offset++){const code=arg.charCodeAt(offset);if(code>127)break;mem[ptr+offset]=code}if(offset!==len){if(offset!==
0){arg=arg.slice(offset)}ptr=realloc(ptr,len,len=offset+arg.length*3,1)>>>0;const view=getUint8ArrayMemory0().subarray(ptr+offset,ptr+len);const ret=cachedTextEncoder.encodeInto(arg,view);offset+=ret.
written;ptr=realloc(ptr,len,offset,1)>>>0}WASM_VECTOR_LEN=offset;return ptr}function takeFromExternrefTable0(idx){const value=wasm.__wbindgen_externrefs.get(idx);wasm.__externref_table_dealloc(idx);return value}
var cachedTextDecoder=new TextDecoder("utf-8",{ignoreBOM:true});cachedTextDecoder.decode();var MAX_SAFARI_DECODE_BYTES=2146435072;var numBytesDecoded=0;function decodeText(bytes){numBytesDecoded+=bytes.
length;if(numBytesDecoded>=MAX_SAFARI_DECODE_BYTES){cachedTextDecoder=new TextDecoder("utf-8",{ignoreBOM:true});cachedTextDecoder.decode();numBytesDecoded=bytes.length}return cachedTextDecoder.decode(
bytes)}var cachedTextEncoder=new TextEncoder;if(!("encodeInto"in cachedTextEncoder)){cachedTextEncoder.encodeInto=function(arg,view){const buf=cachedTextEncoder.encode(arg);view.set(buf);return{read:arg.
length,written:buf.length}}}var WASM_VECTOR_LEN=0;var wasmModule;var wasmInstance;var wasm;function __wbg_finalize_init(instance,module){wasmInstance=instance;wasm=instance.exports;wasmModule=module;cachedDataViewMemory0=
null;cachedFloat32ArrayMemory0=null;cachedFloat64ArrayMemory0=null;cachedUint32ArrayMemory0=null;cachedUint8ArrayMemory0=null;cachedUint8ClampedArrayMemory0=null;wasm.__wbindgen_start();return wasm}function initSync(module){if(wasm!==void 0)return wasm;if(module!==void 0){if(Object.getPrototypeOf(module)===Object.prototype){({module}=module)}else{console.warn("using deprecated parameters for `in\
itSync()`; pass a single object instead")}}const imports=__wbg_get_imports();if(!(module instanceof WebAssembly.Module)){module=new WebAssembly.Module(module)}const instance=new WebAssembly.Instance(module,
imports);return __wbg_finalize_init(instance,module)}var OLDEST="Safari 16.4, Chrome 117, Edge 117 or Firefox 121";var FALLBACK=`Squarely is loading. It needs JavaScript, and at least ${OLDEST}.`;var TOO_OLD=`This browser is too old for Squarely, which needs at least ${OLDEST}.`;var OLD_BROWSER_CHECK=`if(typeof Of\
fscreenCanvas=="undefined"||!CSS.supports("selector(:has(a)) and (grid-template-rows:subgrid)")){
const message=${JSON.stringify(TOO_OLD)};
if(!customElements.get("squarely-playground"))customElements.define("squarely-playground",class extends HTMLElement{
constructor(){
super();
const alert=document.createElement("p");
alert.setAttribute("role","alert");
alert.textContent=message;
this.attachShadow({mode:"open"}).append(alert,document.createElement("slot"));
this.ready=Promise.reject(new Error(message));
this.ready.catch(()=>this.dispatchEvent(new CustomEvent("squarely-error",{detail:{message},bubbles:true,composed:true})))}});
return}`;var known;function allAlgorithms(){return known??=catalogue()}function findAlgorithm(id){const found=allAlgorithms().find(algorithm=>algorithm.id===id);if(found)return found;const ids=allAlgorithms().map(algorithm=>algorithm.
id);throw new Error(`There is no algorithm \u201C${id.slice(0,40)}\u201D. Choose from ${ids.join(", ")}.`)}function worstOf({trials,score:exact="0"}){const score=Math.min(...trials.map(trial=>trial.score??Infinity));return{score,exact,trial:trials.find(trial=>trial.score===score).trial}}function rowOf(verdict,who){
if(verdict.failure)throw new Error(`${who.name} failed. ${verdict.failure.message}`);const{trials,tested,counts}=verdict;return{...who,place:1,score:worstOf(verdict).score,trials,tested,counts}}function ranked(rows){
return rows.map(row=>({...row,place:1+rows.filter(other=>other.score>row.score).length})).toSorted((one,other)=>one.place-other.place)}var DEFAULT_SEED=1;var knownRivals=new Map;async function challenge(launch2,request,listeners={}){const{container,seed,rivals=true}=request;if(seed!==seed>>>0)throw new Error("The seed must be a whole\
 number from 0 to 4,294,967,295.");const key=`${container} ${seed}`;const known6=rivals?knownRivals.get(key):[];const report=await reportOf(launch2,{...request,rivals:!known6},listeners);if(report.fault)
return report;if(known6)return{...report,table:ranked([...report.table,...known6])};knownRivals.set(key,report.table.filter(row=>row.algorithm));return report}async function reportOf(launch2,request,listeners){
const{onProgress,onPicture,onScore,signal}=listeners;signal?.throwIfAborted();let end;let abort2;try{return await new Promise((resolve2,reject)=>{abort2=()=>reject(signal?.reason);signal?.addEventListener(
"abort",abort2);end=launch2(request,message=>{if(signal?.aborted)return;if(message.type==="progress")onProgress?.(message.progress);else if(message.type==="picture")onPicture?.(message.replay);else if(message.
type==="failed")reject(new Error(`The gauntlet could not run. ${message.cause}`));else if(message.type==="score")onScore?.(message.report);else resolve2(message.report)})})}finally{signal?.removeEventListener(
"abort",abort2);end?.()}}var CONTRACT=`  // This is called with each square's side.
  // It returns the square's lower left corner [x, y], or undefined to refuse it.`;var ONE_ROW=`// Puts the squares side by side along the floor.
// To improve it: when the row is full, start one above it.
function packer({ container }) {
  let x = 0; // how much of the floor is used

${CONTRACT}
  return (side) => {
    if (x + side > container) return undefined;
    x += side;
    return [x - side, 0];
  };
}
`;var SHELVES=`// Fills a row, called a shelf, and then starts a new one above its tallest square.
// One tall square leaves a wide gap over the small ones.
// To improve it: stack a square on the last one, if the shelf is tall enough for both.
function packer({ container }) {
  let x = 0; // how much of the shelf is used
  let floor = 0; // where the shelf starts
  let height = 0; // its tallest square

${CONTRACT}
  return (side) => {
    if (x + side > container) {
      floor += height;
      x = height = 0;
    }
    if (floor + side > container) return undefined;
    height = Math.max(height, side);
    x += side;
    return [x - side, floor];
  };
}
`;var SIZE_CLASSES=`// Squares of about one size form a class, and each class has its own rows, called shelves.
// The tallest class is as tall as the container, and each next one is half as tall.
// To improve it: before you refuse a square, look for room on the shelves of taller classes.
const STEP = 1 / 2;

function packer({ container }) {
  const shelves = [];
  let top = 0; // where the next shelf would start

${CONTRACT}
  return (side) => {
    let height = container; // of the lowest class that fits
    while (height * STEP >= side)
      height = Math.floor(height * STEP);

    const fits = (s) => s.x + side <= container;
    let shelf =
      shelves.find((s) => s.height === height && fits(s));
    if (!shelf && top + height <= container) {
      shelf = { x: 0, y: top, height };
      shelves.push(shelf);
      top += height;
    }
    if (!shelf) return undefined;
    shelf.x += side;
    return [shelf.x - side, shelf.y];
  };
}
`;var GROWING_CORNER=`// The container grows to hold whatever you place, so keep the pile square.
// Add a strip on its right or on its top, and fill it for as long as the squares fit.
// A square that is only a little larger than the last needs a new strip.
// To improve it: make the strips a bit thicker.
function packer() {
  let width = 0; // the size of the pile
  let height = 0;
  let gap = { w: 0, h: 0 }; // the free part of the strip

  // This is called with each square's side.
  // It returns the square's lower left corner [x, y].
  return (side) => {
    if (side > gap.w || side > gap.h) {
      const thickness = side; // of the new strip
      if (width <= height) {
        height = Math.max(height, thickness);
        gap = { x: width, y: 0, w: thickness, h: height };
        width += thickness;
      } else {
        width = Math.max(width, thickness);
        gap = { x: 0, y: height, w: width, h: thickness };
        height += thickness;
      }
    }
    const { x, y, w, h } = gap;
    if (w > h) gap = { x: x + side, y, w: w - side, h };
    else gap = { x, y: y + side, w, h: h - side };
    return [x, y];
  };
}
`;var STARTERS=[{id:"one-row",name:"One row",container:"fixed",source:ONE_ROW},{id:"shelves",name:"Shelves",container:"fixed",source:SHELVES},{id:"size-classes",name:"Size classes",container:"fixed",source:SIZE_CLASSES},
{id:"growing-corner",name:"A growing corner",container:"growing",source:GROWING_CORNER}];import{createReadStream}from"node:fs";import{writeFile}from"node:fs/promises";var STANDARD_INPUT="-";var CAUSES={ENOENT:"There is no such file or folder.",EISDIR:"It is a folder.",EACCES:"Permission is denied."};var nameOf=path=>path===STANDARD_INPUT?"standard input":path;function fileError(doing,path,error){
const{code="",message}=error;return new Error(`Could not ${doing} ${nameOf(path)}. ${CAUSES[code]??message}`)}async function readBytes(path){const[chunks,most]=[[],limits().fileBytes];let size=0;try{for await(const chunk of path===
STANDARD_INPUT?process.stdin:createReadStream(path)){chunks.push(chunk);size+=chunk.length;if(size>most)throw new Error(`It is too large: the limit is ${most>>20} MB.`)}}catch(error){throw fileError("\
read",path,error)}return Buffer.concat(chunks)}async function readText(path){const bytes=await readBytes(path);const start=bytes.subarray(0,2).toString("hex");const isLittle=start==="fffe"||/^(?!00)..00$/.
test(start);const isBig=start==="feff"||/^00(?!00)..$/.test(start);try{return new TextDecoder(isLittle?"utf-16le":isBig?"utf-16be":"utf-8",{fatal:true}).decode(bytes)}catch{return bytes.toString("lati\
n1")}}async function writeResult(path,text2){if(path===void 0||path===STANDARD_INPUT)return void process.stdout.write(text2);await writeFile(path,text2).catch(error=>Promise.reject(fileError("write",path,
error)))}import{readFileSync}from"node:fs";import{setImmediate}from"node:timers/promises";var GOALS=[{id:"fixed-legal",container:"fixed",target:"0",title:"Get through with no fault",hint:"Refuse a square that does not fit, by returning undefined."},{id:"fixed-tenth",container:"fixed",target:"\
1/10",title:"Score 10%",hint:"Use more than the floor: when a row is full, start another above its tallest square."},{id:"fixed-quarter",container:"fixed",target:"1/4",title:"Score 25%",hint:"Keep a l\
ist of free square cells, at first only the container. Take the smallest cell that holds the square, and cut it in four for as long as a quarter would do."},{id:"fixed-five-sixteenths",container:"fixe\
d",target:"5/16",title:"Score 31.25%, which Brick promises",hint:"Give up rows and cells. Remember the outline of the top of the pile, and drop each square where it lands lowest."},{id:"fixed-two-fift\
hs",container:"fixed",target:"2/5",title:"Score 40%, which Hybrid Shelf promises",hint:"Lose no hole under a square. Keep every largest free rectangle, even where they overlap, and take the lowest pla\
ce."},{id:"growing-legal",container:"growing",target:"0",title:"Get through with no fault",hint:"Place every square, and never on top of another."},{id:"growing-tenth",container:"growing",target:"1/10",
title:"Score 10%",hint:"Grow upwards as well as to the right, and make each new strip a tenth thicker than its first square."},{id:"growing-fifth",container:"growing",target:"1/5",title:"Score 20%, wh\
ich Dynamic Staircase promises",hint:"Keep a list of all the gaps that you leave. Only when none of them has room, add a strip, a bit thicker than the square."},{id:"growing-three-tenths",container:"g\
rowing",target:"3/10",title:"Score 30%",hint:"Remember the outline of the top of the pile, and drop each square where it makes the container grow least."}];async function QuickJSRaw(moduleArg={}){var moduleRtn;var c=moduleArg,aa=!!globalThis.window,n=!!globalThis.WorkerGlobalScope;function q(a3){a3={log:a3||function(){}};for(const d of q.Pa)d(a3);return c.
quickJSEmscriptenExtensions=a3}q.Pa=[];c.quickjsEmscriptenInit=q;q.Pa.push(a3=>{a3.getWasmMemory=function(){return r}});var t="./this.program",ba=import.meta.url,u="",v,w;if(aa||n){try{u=new URL(".",ba).
href}catch{}n&&(w=a3=>{var d=new XMLHttpRequest;d.open("GET",a3,false);d.responseType="arraybuffer";d.send(null);return new Uint8Array(d.response)});v=async a3=>{a3=await fetch(a3,{credentials:"same-o\
rigin"});if(a3.ok)return a3.arrayBuffer();throw Error(a3.status+" : "+a3.url)}}var y=console.log.bind(console),z=console.error.bind(console),A,B2=false,C,D,E2,F2,G,H2,I2,J2=false;function K(){var a3=r.
buffer;c.HEAP8=F2=new Int8Array(a3);new Int16Array(a3);c.HEAPU8=G=new Uint8Array(a3);new Uint16Array(a3);H2=new Int32Array(a3);I2=new Uint32Array(a3);new Float32Array(a3);new Float64Array(a3);new BigInt64Array(
a3);new BigUint64Array(a3)}function L2(a3){c.onAbort?.(a3);a3="Aborted("+a3+")";z(a3);B2=true;a3=new WebAssembly.RuntimeError(a3+". Build with -sASSERTIONS for more info.");E2?.(a3);throw a3}var M;async function ca(a3){
if(!A)try{var d=await v(a3);return new Uint8Array(d)}catch{}if(a3==M&&A)a3=new Uint8Array(A);else if(w)a3=w(a3);else throw"both async and sync fetching of the wasm failed";return a3}async function da(a3,d){
try{var b=await ca(a3);return await WebAssembly.instantiate(b,d)}catch(e){z(`failed to asynchronously prepare wasm: ${e}`),L2(e)}}async function ea(a3){var d=M;if(!A)try{var b=fetch(d,{credentials:"sa\
me-origin"});return await WebAssembly.instantiateStreaming(b,a3)}catch(e){z(`wasm streaming compile failed: ${e}`),z("falling back to ArrayBuffer instantiation")}return da(d,a3)}class N{name="ExitStat\
us";constructor(a3){this.message=`Program terminated with exit(${a3})`;this.status=a3}}var O2=a3=>{for(;0<a3.length;)a3.shift()(c)},P2=[],fa=[],ha=()=>{var a3=c.preRun.shift();fa.push(a3)},Q=true,r,ia=new TextDecoder,
ja=(a3,d,b,e)=>{b=d+b;if(e)return b;for(;a3[d]&&!(d>=b);)++d;return d},R=(a3,d,b)=>a3?ia.decode(G.subarray(a3,ja(G,a3,d,b))):"",S2=0,ka=[0,31,60,91,121,152,182,213,244,274,305,335],la=[0,31,59,90,120,
151,181,212,243,273,304,334],T8={},ma=a3=>{if(!(a3 instanceof N||"unwind"==a3))throw a3},na=a3=>{C=a3;Q||0<S2||(c.onExit?.(a3),B2=true);throw new N(a3)},oa=a3=>{if(!B2)try{a3()}catch(d){ma(d)}finally{
if(!(Q||0<S2))try{C=a3=C,na(a3)}catch(d){ma(d)}}},U=(a3,d,b)=>{var e=G;if(!(0<b))return 0;var f=d;b=d+b-1;for(var g2=0;g2<a3.length;++g2){var h=a3.codePointAt(g2);if(127>=h){if(d>=b)break;e[d++]=h}else if(2047>=
h){if(d+1>=b)break;e[d++]=192|h>>6;e[d++]=128|h&63}else if(65535>=h){if(d+2>=b)break;e[d++]=224|h>>12;e[d++]=128|h>>6&63;e[d++]=128|h&63}else{if(d+3>=b)break;e[d++]=240|h>>18;e[d++]=128|h>>12&63;e[d++]=
128|h>>6&63;e[d++]=128|h&63;g2++}}e[d]=0;return d-f},V2={},pa=()=>{if(!W2){var a3={USER:"web_user",LOGNAME:"web_user",PATH:"/",PWD:"/",HOME:"/home/web_user",LANG:(globalThis.navigator?.language??"C").
replace("-","_")+".UTF-8",_:t||"./this.program"},d;for(d in V2)void 0===V2[d]?delete a3[d]:a3[d]=V2[d];var b=[];for(d in a3)b.push(`${d}=${a3[d]}`);W2=b}return W2},W2,X2=a3=>{for(var d=0,b=0;b<a3.length;++b){
var e=a3.charCodeAt(b);127>=e?d++:2047>=e?d+=2:55296<=e&&57343>=e?(d+=4,++b):d+=3}return d},qa=[null,[],[]],ta=(a3,d,b,e)=>{var f={string:k=>{var l=0;if(null!==k&&void 0!==k&&0!==k){l=X2(k)+1;var p=Y2(
l);U(k,p,l);l=p}return l},array:k=>{var l=Y2(k.length);F2.set(k,l);return l}};a3=c["_"+a3];var g2=[],h=0;if(e)for(var m=0;m<e.length;m++){var x=f[b[m]];x?(0===h&&(h=ra()),g2[m]=x(e[m])):g2[m]=e[m]}b=a3(
...g2);return b=(function(k){0!==h&&sa(h);return"string"===d?R(k):"boolean"===d?!!k:k})(b)};c.wasmMemory?r=c.wasmMemory:r=new WebAssembly.Memory({initial:(c.INITIAL_MEMORY||16777216)/65536,maximum:32768});
K();c.noExitRuntime&&(Q=c.noExitRuntime);c.print&&(y=c.print);c.printErr&&(z=c.printErr);c.wasmBinary&&(A=c.wasmBinary);c.thisProgram&&(t=c.thisProgram);if(c.preInit)for("function"==typeof c.preInit&&
(c.preInit=[c.preInit]);0<c.preInit.length;)c.preInit.shift()();c.cwrap=(a3,d,b,e)=>{var f=!b||b.every(g2=>"number"===g2||"boolean"===g2);return"string"!==d&&f&&!e?c["_"+a3]:(...g2)=>ta(a3,d,b,g2)};c.
UTF8ToString=R;c.stringToUTF8=(a3,d,b)=>U(a3,d,b);c.lengthBytesUTF8=X2;var ua,sa,Y2,ra,va={b:(a3,d,b,e)=>L2(`Assertion failed: ${R(a3)}, at: `+[d?R(d):"unknown filename",b,e?R(e):"unknown function"]),
q:()=>L2(""),l:()=>{Q=false;S2=0},m:function(a3,d){a3=-9007199254740992>a3||9007199254740992<a3?NaN:Number(a3);a3=new Date(1e3*a3);H2[d>>2]=a3.getSeconds();H2[d+4>>2]=a3.getMinutes();H2[d+8>>2]=a3.getHours();
H2[d+12>>2]=a3.getDate();H2[d+16>>2]=a3.getMonth();H2[d+20>>2]=a3.getFullYear()-1900;H2[d+24>>2]=a3.getDay();var b=a3.getFullYear();H2[d+28>>2]=(0!==b%4||0===b%100&&0!==b%400?la:ka)[a3.getMonth()]+a3.
getDate()-1|0;H2[d+36>>2]=-(60*a3.getTimezoneOffset());b=new Date(a3.getFullYear(),6,1).getTimezoneOffset();var e=new Date(a3.getFullYear(),0,1).getTimezoneOffset();H2[d+32>>2]=(b!=e&&a3.getTimezoneOffset()==
Math.min(e,b))|0},j:(a3,d)=>{T8[a3]&&(clearTimeout(T8[a3].id),delete T8[a3]);if(!d)return 0;var b=setTimeout(()=>{delete T8[a3];oa(()=>ua(a3,performance.now()))},d);T8[a3]={id:b,Qa:d};return 0},n:(a3,d,b,e)=>{
var f=new Date().getFullYear(),g2=new Date(f,0,1).getTimezoneOffset();f=new Date(f,6,1).getTimezoneOffset();I2[a3>>2]=60*Math.max(g2,f);H2[d>>2]=Number(g2!=f);d=h=>{var m=Math.abs(h);return`UTC${0<=h?
"-":"+"}${String(Math.floor(m/60)).padStart(2,"0")}${String(m%60).padStart(2,"0")}`};a3=d(g2);d=d(f);f<g2?(U(a3,b,17),U(d,e,17)):(U(a3,e,17),U(d,b,17))},p:()=>Date.now(),k:a3=>{var d=G.length;a3>>>=0;
if(2147483648<a3)return false;for(var b=1;4>=b;b*=2){var e=d*(1+.2/b);e=Math.min(e,a3+100663296);a:{e=(Math.min(2147483648,65536*Math.ceil(Math.max(a3,e)/65536))-r.buffer.byteLength+65535)/65536|0;try{
r.grow(e);K();var f=1;break a}catch(g2){}f=void 0}if(f)return true}return false},e:(a3,d)=>{var b=0,e=0,f;for(f of pa()){var g2=d+b;I2[a3+e>>2]=g2;b+=U(f,g2,Infinity)+1;e+=4}return 0},f:(a3,d)=>{var b=pa();
I2[a3>>2]=b.length;a3=0;for(var e of b)a3+=X2(e)+1;I2[d>>2]=a3;return 0},d:()=>52,o:function(){return 70},c:(a3,d,b,e)=>{for(var f=0,g2=0;g2<b;g2++){var h=I2[d>>2],m=I2[d+4>>2];d+=8;for(var x=0;x<m;x++){
var k=a3,l=G[h+x],p=qa[k];0===l||10===l?(k=1===k?y:z,l=ja(p,0),l=ia.decode(p.buffer?p.subarray(0,l):new Uint8Array(p.slice(0,l))),k(l),p.length=0):p.push(l)}f+=m}I2[e>>2]=f;return 0},a:r,r:na,s:function(a3,d,b,e,f){
return c.callbacks.callFunction(void 0,a3,d,b,e,f)},i:function(a3){return c.callbacks.shouldInterrupt(void 0,a3)},h:function(a3,d,b){b=R(b);return c.callbacks.loadModuleSource(void 0,a3,d,b)},g:function(a3,d,b,e){
b=R(b);e=R(e);return c.callbacks.normalizeModule(void 0,a3,d,b,e)},t:function(a3,d){c.callbacks.freeHostRef(void 0,a3,d)}},Z;Z=await(async function(){function a3(b){b=Z=b.exports;c._malloc=b.v;c._QTS_Throw=
b.w;c._QTS_NewError=b.x;c._QTS_RuntimeSetMemoryLimit=b.y;c._QTS_RuntimeComputeMemoryUsage=b.z;c._QTS_RuntimeDumpMemoryUsage=b.A;c._QTS_RecoverableLeakCheck=b.B;c._QTS_BuildIsSanitizeLeak=b.C;c._QTS_RuntimeSetMaxStackSize=
b.D;c._QTS_GetUndefined=b.E;c._QTS_GetNull=b.F;c._QTS_GetFalse=b.G;c._QTS_GetTrue=b.H;c._QTS_NewHostRef=b.I;c._QTS_GetHostRefId=b.J;c._QTS_NewRuntime=b.K;c._QTS_FreeRuntime=b.L;c._free=b.M;c._QTS_NewContext=
b.N;c._QTS_FreeContext=b.O;c._QTS_FreeValuePointer=b.P;c._QTS_FreeValuePointerRuntime=b.Q;c._QTS_FreeVoidPointer=b.R;c._QTS_FreeCString=b.S;c._QTS_DupValuePointer=b.T;c._QTS_NewObject=b.U;c._QTS_NewObjectProto=
b.V;c._QTS_NewArray=b.W;c._QTS_NewArrayBuffer=b.X;c._QTS_NewFloat64=b.Y;c._QTS_GetFloat64=b.Z;c._QTS_NewString=b._;c._QTS_GetString=b.$;c._QTS_GetArrayBuffer=b.aa;c._QTS_GetArrayBufferLength=b.ba;c._QTS_NewSymbol=
b.ca;c._QTS_GetSymbolDescriptionOrKey=b.da;c._QTS_IsGlobalSymbol=b.ea;c._QTS_IsJobPending=b.fa;c._QTS_ExecutePendingJob=b.ga;c._QTS_GetProp=b.ha;c._QTS_GetPropNumber=b.ia;c._QTS_SetProp=b.ja;c._QTS_DefineProp=
b.ka;c._QTS_GetOwnPropertyNames=b.la;c._QTS_Call=b.ma;c._QTS_ResolveException=b.na;c._QTS_Dump=b.oa;c._QTS_Eval=b.pa;c._QTS_GetModuleNamespace=b.qa;c._QTS_Typeof=b.ra;c._QTS_GetLength=b.sa;c._QTS_IsEqual=
b.ta;c._QTS_GetGlobalObject=b.ua;c._QTS_NewPromiseCapability=b.va;c._QTS_PromiseState=b.wa;c._QTS_PromiseResult=b.xa;c._QTS_TestStringArg=b.ya;c._QTS_GetDebugLogEnabled=b.za;c._QTS_SetDebugLogEnabled=
b.Aa;c._QTS_BuildIsDebug=b.Ba;c._QTS_BuildIsAsyncify=b.Ca;c._QTS_NewFunction=b.Da;c._QTS_ArgvGetJSValueConstPointer=b.Ea;c._QTS_RuntimeEnableInterruptHandler=b.Fa;c._QTS_RuntimeDisableInterruptHandler=
b.Ga;c._QTS_RuntimeEnableModuleLoader=b.Ha;c._QTS_RuntimeDisableModuleLoader=b.Ia;c._QTS_bjson_encode=b.Ja;c._QTS_bjson_decode=b.Ka;ua=b.La;sa=b.Ma;Y2=b.Na;ra=b.Oa;return Z}var d={a:va};if(c.instantiateWasm)
return new Promise(b=>{c.instantiateWasm(d,(e,f)=>{b(a3(e,f))})});M??=c.locateFile?c.locateFile?c.locateFile("emscripten-module.wasm",u):u+"emscripten-module.wasm":new URL("emscripten-module.wasm",import.meta.
url).href;return a3((await ea(d)).instance)})();(function(){function a3(){c.calledRun=true;if(!B2){J2=true;Z.u();D?.(c);c.onRuntimeInitialized?.();if(c.postRun)for("function"==typeof c.postRun&&(c.postRun=
[c.postRun]);c.postRun.length;){var d=c.postRun.shift();P2.push(d)}O2(P2)}}if(c.preRun)for("function"==typeof c.preRun&&(c.preRun=[c.preRun]);c.preRun.length;)ha();O2(fa);c.setStatus?(c.setStatus("Run\
ning..."),setTimeout(()=>{setTimeout(()=>c.setStatus(""),1);a3()},1)):a3()})();J2?moduleRtn=c:moduleRtn=new Promise((a3,d)=>{D=a3;E2=d});;return moduleRtn}var emscripten_module_browser_default=QuickJSRaw;var QuickJSFFI=class{constructor(module){this.module=module;this.DEBUG=false;this.QTS_Throw=this.module.cwrap("QTS_Throw","number",["number","number"]);this.QTS_NewError=this.module.cwrap("QTS_NewErro\
r","number",["number"]);this.QTS_RuntimeSetMemoryLimit=this.module.cwrap("QTS_RuntimeSetMemoryLimit",null,["number","number"]);this.QTS_RuntimeComputeMemoryUsage=this.module.cwrap("QTS_RuntimeComputeM\
emoryUsage","number",["number","number"]);this.QTS_RuntimeDumpMemoryUsage=this.module.cwrap("QTS_RuntimeDumpMemoryUsage","number",["number"]);this.QTS_RecoverableLeakCheck=this.module.cwrap("QTS_Recov\
erableLeakCheck","number",[]);this.QTS_BuildIsSanitizeLeak=this.module.cwrap("QTS_BuildIsSanitizeLeak","number",[]);this.QTS_RuntimeSetMaxStackSize=this.module.cwrap("QTS_RuntimeSetMaxStackSize",null,
["number","number"]);this.QTS_GetUndefined=this.module.cwrap("QTS_GetUndefined","number",[]);this.QTS_GetNull=this.module.cwrap("QTS_GetNull","number",[]);this.QTS_GetFalse=this.module.cwrap("QTS_GetF\
alse","number",[]);this.QTS_GetTrue=this.module.cwrap("QTS_GetTrue","number",[]);this.QTS_NewHostRef=this.module.cwrap("QTS_NewHostRef","number",["number","number"]);this.QTS_GetHostRefId=this.module.
cwrap("QTS_GetHostRefId","number",["number"]);this.QTS_NewRuntime=this.module.cwrap("QTS_NewRuntime","number",[]);this.QTS_FreeRuntime=this.module.cwrap("QTS_FreeRuntime",null,["number"]);this.QTS_NewContext=
this.module.cwrap("QTS_NewContext","number",["number","number"]);this.QTS_FreeContext=this.module.cwrap("QTS_FreeContext",null,["number"]);this.QTS_FreeValuePointer=this.module.cwrap("QTS_FreeValuePoi\
nter",null,["number","number"]);this.QTS_FreeValuePointerRuntime=this.module.cwrap("QTS_FreeValuePointerRuntime",null,["number","number"]);this.QTS_FreeVoidPointer=this.module.cwrap("QTS_FreeVoidPoint\
er",null,["number","number"]);this.QTS_FreeCString=this.module.cwrap("QTS_FreeCString",null,["number","number"]);this.QTS_DupValuePointer=this.module.cwrap("QTS_DupValuePointer","number",["number","nu\
mber"]);this.QTS_NewObject=this.module.cwrap("QTS_NewObject","number",["number"]);this.QTS_NewObjectProto=this.module.cwrap("QTS_NewObjectProto","number",["number","number"]);this.QTS_NewArray=this.module.
cwrap("QTS_NewArray","number",["number"]);this.QTS_NewArrayBuffer=this.module.cwrap("QTS_NewArrayBuffer","number",["number","number","number"]);this.QTS_NewFloat64=this.module.cwrap("QTS_NewFloat64","\
number",["number","number"]);this.QTS_GetFloat64=this.module.cwrap("QTS_GetFloat64","number",["number","number"]);this.QTS_NewString=this.module.cwrap("QTS_NewString","number",["number","number"]);this.
QTS_GetString=this.module.cwrap("QTS_GetString","number",["number","number"]);this.QTS_GetArrayBuffer=this.module.cwrap("QTS_GetArrayBuffer","number",["number","number"]);this.QTS_GetArrayBufferLength=
this.module.cwrap("QTS_GetArrayBufferLength","number",["number","number"]);this.QTS_NewSymbol=this.module.cwrap("QTS_NewSymbol","number",["number","number","number"]);this.QTS_GetSymbolDescriptionOrKey=
this.module.cwrap("QTS_GetSymbolDescriptionOrKey","number",["number","number"]);this.QTS_IsGlobalSymbol=this.module.cwrap("QTS_IsGlobalSymbol","number",["number","number"]);this.QTS_IsJobPending=this.
module.cwrap("QTS_IsJobPending","number",["number"]);this.QTS_ExecutePendingJob=this.module.cwrap("QTS_ExecutePendingJob","number",["number","number","number"]);this.QTS_GetProp=this.module.cwrap("QTS\
_GetProp","number",["number","number","number"]);this.QTS_GetPropNumber=this.module.cwrap("QTS_GetPropNumber","number",["number","number","number"]);this.QTS_SetProp=this.module.cwrap("QTS_SetProp",null,
["number","number","number","number"]);this.QTS_DefineProp=this.module.cwrap("QTS_DefineProp",null,["number","number","number","number","number","number","boolean","boolean","boolean"]);this.QTS_GetOwnPropertyNames=
this.module.cwrap("QTS_GetOwnPropertyNames","number",["number","number","number","number","number"]);this.QTS_Call=this.module.cwrap("QTS_Call","number",["number","number","number","number","number"]);
this.QTS_ResolveException=this.module.cwrap("QTS_ResolveException","number",["number","number"]);this.QTS_Dump=this.module.cwrap("QTS_Dump","number",["number","number"]);this.QTS_Eval=this.module.cwrap(
"QTS_Eval","number",["number","number","number","string","number","number"]);this.QTS_GetModuleNamespace=this.module.cwrap("QTS_GetModuleNamespace","number",["number","number"]);this.QTS_Typeof=this.module.
cwrap("QTS_Typeof","number",["number","number"]);this.QTS_GetLength=this.module.cwrap("QTS_GetLength","number",["number","number","number"]);this.QTS_IsEqual=this.module.cwrap("QTS_IsEqual","number",[
"number","number","number","number"]);this.QTS_GetGlobalObject=this.module.cwrap("QTS_GetGlobalObject","number",["number"]);this.QTS_NewPromiseCapability=this.module.cwrap("QTS_NewPromiseCapability","\
number",["number","number"]);this.QTS_PromiseState=this.module.cwrap("QTS_PromiseState","number",["number","number"]);this.QTS_PromiseResult=this.module.cwrap("QTS_PromiseResult","number",["number","n\
umber"]);this.QTS_TestStringArg=this.module.cwrap("QTS_TestStringArg",null,["string"]);this.QTS_GetDebugLogEnabled=this.module.cwrap("QTS_GetDebugLogEnabled","number",["number"]);this.QTS_SetDebugLogEnabled=
this.module.cwrap("QTS_SetDebugLogEnabled",null,["number","number"]);this.QTS_BuildIsDebug=this.module.cwrap("QTS_BuildIsDebug","number",[]);this.QTS_BuildIsAsyncify=this.module.cwrap("QTS_BuildIsAsyn\
cify","number",[]);this.QTS_NewFunction=this.module.cwrap("QTS_NewFunction","number",["number","string","number","boolean","number"]);this.QTS_ArgvGetJSValueConstPointer=this.module.cwrap("QTS_ArgvGet\
JSValueConstPointer","number",["number","number"]);this.QTS_RuntimeEnableInterruptHandler=this.module.cwrap("QTS_RuntimeEnableInterruptHandler",null,["number"]);this.QTS_RuntimeDisableInterruptHandler=
this.module.cwrap("QTS_RuntimeDisableInterruptHandler",null,["number"]);this.QTS_RuntimeEnableModuleLoader=this.module.cwrap("QTS_RuntimeEnableModuleLoader",null,["number","number"]);this.QTS_RuntimeDisableModuleLoader=
this.module.cwrap("QTS_RuntimeDisableModuleLoader",null,["number"]);this.QTS_bjson_encode=this.module.cwrap("QTS_bjson_encode","number",["number","number"]);this.QTS_bjson_decode=this.module.cwrap("QT\
S_bjson_decode","number",["number","number"])}};var SECTION={globals:6,exports:7,code:10};var[UNREACHABLE,LOOP,IF,END,BR_TABLE,GLOBAL_GET,GLOBAL_SET]=[0,3,4,11,14,35,36];var[CONST,LESS,SUB,SHIFT_RIGHT,FLOAT32,FLOAT64,PREFIX]=[65,72,107,118,67,68,252];
var[MEMORY_COPY,MEMORY_FILL,LAST_TRUNCATION]=[10,11,7];var[I32,MUTABLE,NO_RESULT,EXPORT_GLOBAL]=[127,1,64,3];var HEADER=8;var OPERANDS=[[0,1,0],[2,4,1],[5,5,0],[11,11,0],[12,13,1],[15,15,0],[16,16,1],
[17,17,2],[26,27,0],[32,36,1],[40,62,2],[63,66,1],[69,196,0]];var INTEGERS_AFTER=Array.from({length:256},(_2,opcode)=>OPERANDS.find(([first,last])=>first<=opcode&&opcode<=last)?.[2]);var Reader=class _Reader{constructor(bytes){
this.bytes=bytes;this.at=0}get isDone(){return this.at>=this.bytes.length}byte(){return this.bytes[this.at++]}integer(){let[value,scale,byte]=[0,1,128];for(;byte&128;scale*=128)value+=((byte=this.byte())&
127)*scale;return value}skipIntegers(count){while(count>0)if(this.byte()<128)count--}part(){const length=this.integer();return new _Reader(this.bytes.subarray(this.at,this.at+=length))}rest(){return this.
bytes.subarray(this.at)}};var integer=value=>value<128?[value]:[value&127|128,...integer(value>>>7)];function joined(pieces){const whole3=new Uint8Array(pieces.reduce((sum,piece)=>sum+piece.length,0));
let at2=0;for(const piece of pieces){whole3.set(piece,at2);at2+=piece.length}return whole3}var withLength=part=>[integer(part.length),part];function meteredFunction(body,fuel){const burn=(...amount)=>[
GLOBAL_GET,fuel,...amount,SUB,GLOBAL_SET,fuel];const perTurn=[...burn(CONST,1),GLOBAL_GET,fuel,CONST,0,LESS,IF,NO_RESULT,UNREACHABLE,END];const length=[GLOBAL_GET,fuel+1];const perByte=[GLOBAL_SET,fuel+
1,...burn(...length,CONST,4,SHIFT_RIGHT),...length];const pieces=[];let copied=0;const insert=(at2,code)=>{pieces.push(body.bytes.subarray(copied,at2),code);copied=at2};body.skipIntegers(2*body.integer());
while(!body.isDone){const start=body.at;const opcode=body.byte();const integers=INTEGERS_AFTER[opcode];if(integers!==void 0)body.skipIntegers(integers);else if(opcode===BR_TABLE)body.skipIntegers(body.
integer()+1);else if(opcode===FLOAT32||opcode===FLOAT64)body.at+=opcode===FLOAT32?4:8;else{const second=opcode===PREFIX?body.integer():Infinity;if(second===MEMORY_COPY||second===MEMORY_FILL){insert(start,
perByte);body.skipIntegers(second===MEMORY_COPY?2:1)}else if(second>LAST_TRUNCATION)throw new Error(`The engine has an unknown instruction, ${opcode}.`)}if(opcode===LOOP)insert(body.at,perTurn)}return joined(
[...pieces,body.bytes.subarray(copied)])}var exported=(name,global)=>[name.length,...new TextEncoder().encode(name),EXPORT_GLOBAL,global];function withFuel(module){const sections=new Reader(module.subarray(
HEADER));const pieces=[module.subarray(0,HEADER)];let fuel=0;while(!sections.isDone){const[id,section]=[sections.byte(),sections.part()];let contents=[section.bytes];if(id===SECTION.globals){const global=[
I32,MUTABLE,CONST,0,END];fuel=section.integer();contents=[integer(fuel+2),section.rest(),global,global]}else if(id===SECTION.exports){contents=[integer(section.integer()+2),section.rest(),exported("fu\
el",fuel),exported("stack",0)]}else if(id===SECTION.code){contents=[integer(section.integer())];while(!section.isDone)contents.push(...withLength(meteredFunction(section.part(),fuel)))}pieces.push([id],
...withLength(joined(contents)))}return joined(pieces)}var MEMORY_MEGABYTES=64;var FUEL=1e8;var RESERVE=1e7;var SCRIPT_STACK=160<<10;var STACK_ROOM=5<<20;var PAGES_PER_MEGABYTE=16;var MOST_ARGUMENTS=4;var Stop=class{constructor(cause,error){this.cause=cause;
this.error=error}};var FixedMemory=class extends WebAssembly.Memory{constructor(){super({initial:MEMORY_MEGABYTES*PAGES_PER_MEGABYTE,maximum:MEMORY_MEGABYTES*PAGES_PER_MEGABYTE});this.ranOut=false}grow(){
this.ranOut=true;throw new RangeError("The memory is full.")}};var compiled=new WeakMap;var Engine=class _Engine{constructor(glue,gauges,memory){this.glue=glue;this.gauges=gauges;this.memory=memory;this.
work=0;this.hostFunctions=[];this.saved=[];const ffi=this.ffi=new QuickJSFFI(glue);const runtime=ffi.QTS_NewRuntime();ffi.QTS_RuntimeSetMaxStackSize(runtime,SCRIPT_STACK);ffi.QTS_RuntimeEnableInterruptHandler(
runtime);this.context=ffi.QTS_NewContext(runtime,0);this.stackTop=gauges.stack.value;this.argumentList=glue._malloc(MOST_ARGUMENTS*4);glue.callbacks={shouldInterrupt:()=>this.limitReached()?1:0,freeHostRef:()=>{},
callFunction:(_asyncify,_context,_this,_count,list,id)=>{this.hostFunctions[id-1]?.(ffi.QTS_ArgvGetJSValueConstPointer(list,0));return 0}}}static async start(wasm2){if(!compiled.has(wasm2))compiled.set(
wasm2,WebAssembly.compile(withFuel(wasm2)));const[module,memory]=[await compiled.get(wasm2),new FixedMemory];let gauges;const glue=await new Promise((resolve2,reject)=>{const instantiateWasm=async(imports,use)=>{
const instance=await WebAssembly.instantiate(module,imports);gauges=instance.exports;gauges.fuel.value=FUEL;use(instance)};const options={wasmMemory:memory,printErr:()=>{}};emscripten_module_browser_default(
{...options,instantiateWasm:(imports,use)=>(instantiateWasm(imports,use).catch(reject),{})}).then(resolve2,reject)});return new _Engine(glue,gauges,memory)}limitReached(){if(this.memory.ranOut)return"\
memory";return this.gauges.fuel.value<RESERVE?"fuel":void 0}run(action){const{fuel,stack}=this.gauges;fuel.value=FUEL;this.memory.ranOut=false;try{const result=action();if(this.memory.ranOut)throw new Stop(
"memory");return result}catch(thrown){stack.value=this.stackTop;const stop=thrown instanceof Stop?thrown:new Stop("depth");throw new Stop(this.limitReached()??stop.cause,stop.error)}finally{this.work+=
FUEL-fuel.value}}checked(result){const error=this.ffi.QTS_ResolveException(this.context,result);if(error)throw new Stop("exception",error);return result}evaluate(script,fileName){const length=this.glue.
lengthBytesUTF8(script);const text2=this.glue._malloc(length+1);this.glue.stringToUTF8(script,text2,length+1);return this.checked(this.ffi.QTS_Eval(this.context,text2,length,fileName,0,0))}call(callee,...given){
const{ffi,context,argumentList}=this;if(given.length)new Uint32Array(this.memory.buffer,argumentList).set(given);return this.checked(ffi.QTS_Call(context,callee,ffi.QTS_GetUndefined(),given.length,argumentList))}item(array,index){
return this.checked(this.ffi.QTS_GetPropNumber(this.context,array,index))}text(value,mostBytes){return this.glue.UTF8ToString(this.ffi.QTS_GetString(this.context,value),mostBytes)}hostFunction(listen){
return this.ffi.QTS_NewFunction(this.context,"",1,false,this.hostFunctions.push(listen))}sharedNumbers(count){const size=count*Float64Array.BYTES_PER_ELEMENT;const address=this.glue._malloc(size);const view=new Float64Array(
this.memory.buffer,address,count).fill(0);return[this.ffi.QTS_NewArrayBuffer(this.context,address,size),view]}save(){const words=new Int32Array(this.memory.buffer);let used=words.length;while(words[used-
1]===0)used--;const{HEAPU8}=this.glue;this.saved=[[0,HEAPU8.slice(0,this.stackTop-STACK_ROOM)],[this.stackTop,HEAPU8.slice(this.stackTop,used*Int32Array.BYTES_PER_ELEMENT)]]}restore(){for(const[start,
bytes]of this.saved){this.glue.HEAPU8.set(bytes,start);this.work+=bytes.length>>6}}};var SLOT={side:0,outcome:1,x:2,y:3,listening:4,container:5,count:6};var OUTCOME={done:1,refused:2,wrong:3,missing:4};var USHER=`(buffer, print) => {
  "use strict";
  const shared = new Float64Array(buffer);
  const { isArray } = Array, { stringify } = JSON, { imul } = Math;
  let place, noise = 0, clock = 0;

  // Chance and time are the same on every machine, but differ on a second run, which shows the code up.
  Math.random = () => {
    noise = (noise + 0x9e3779b9) | 0;
    const mixed = imul(noise ^ (noise >>> 16), 0x21f0aaad);
    return (imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 0) / 2 ** 32;
  };
  const now = () => (clock += 1 + Math.floor(Math.random() * 1000));
  globalThis.performance = { now };
  globalThis.Date = class Date {
    static now = now;
    #time = now();
    getTime() { return this.#time; }
    valueOf() { return this.#time; }
  };

  function plain(key, value) {
    if (value instanceof Map || value instanceof Set) return [...value];
    const isLost = typeof value === "number" ? !isFinite(value) : value === undefined;
    return isLost || typeof value === "bigint" ? "\\0" + value : value;
  }
  function show(value) {
    try {
      if (typeof value === "function") return "a function";
      if (value instanceof Promise) return "a promise";
      if (value instanceof Error || typeof value === "symbol") return String(value);
      return stringify(value, plain).replace(/"\\\\u0000(.*?)"/g, "$1");
    } catch {
      return "an object that cannot be printed";
    }
  }
  function log(...values) {
    if (!shared[${SLOT.listening}]) return;
    print(values.map((value) => (typeof value === "string" ? value : show(value))).join(" "));
  }
  globalThis.console = { log, info: log, warn: log, error: log, debug: log, table: log };

  function end(outcome, instead) {
    const words = outcome === ${OUTCOME.wrong} ? show(instead) : "";
    shared[${SLOT.outcome}] = outcome;
    return words;
  }
  function begin() {
    place = undefined;
    if (typeof packer !== "function") return end(${OUTCOME.missing});
    place = packer({ container: shared[${SLOT.container}] || undefined });
    return end(typeof place === "function" ? ${OUTCOME.done} : ${OUTCOME.wrong}, place);
  }
  function offer() {
    const side = shared[${SLOT.side}] | 0;
    noise = (noise + side) | 0;
    const answer = place(side);
    if (answer === undefined) return end(${OUTCOME.refused});
    if (!isArray(answer) || answer.length !== 2) return end(${OUTCOME.wrong}, answer);
    const x = answer[0], y = answer[1];
    if (typeof x !== "number" || typeof y !== "number") return end(${OUTCOME.wrong}, answer);
    shared[${SLOT.x}] = x;
    shared[${SLOT.y}] = y;
    shared[${SLOT.outcome}] = ${OUTCOME.done};
  }
  // The first line says what was thrown, and the others where.
  const describe = (error) => show(error).slice(0, 300).replace(/\\s+/g, " ") + "\\n" + error?.stack;
  return [begin, offer, describe];
}`;var FILE_NAME="packer.js";var MOST_CHARACTERS=2e5;var MOST_LOGS=1e3;var MOST_LOGS_PER_STEP=20;var LOG_BYTES=500;var ANSWER_BYTES=100;var ERROR_BYTES=4e3;var LIMITS={fuel:["time","The code ran for too \
long","Look for a loop that never ends."],memory:["memory",`The code used up its ${MEMORY_MEGABYTES} MB of memory`,"Look for a list that grows without end."],depth:["exception","The code ran out of st\
ack","Look for a function that calls itself without end."]};var Sandbox=class{constructor(engine2,source,container){this.engine=engine2;this.logs=[];this.step=0;const[buffer,shared]=engine2.sharedNumbers(
SLOT.count);const print2=engine2.hostFunction(text2=>this.hear(text2));const calls=engine2.call(engine2.evaluate(USHER,"usher"),buffer,print2);this.usher={begin:engine2.item(calls,0),offer:engine2.item(
calls,1),describe:engine2.item(calls,2)};this.shared=shared;shared[SLOT.container]=container??0;shared[SLOT.listening]=1;try{this.load(source)}catch(failure){this.loadFailure=failure}shared[SLOT.listening]=
0;this.loadLogs=this.logs;engine2.save()}load(source){if(source.length>MOST_CHARACTERS){const message="The code is too long: the limit is 200,000 characters.";throw{kind:"memory",message}}this.guarded(
()=>this.engine.evaluate(source,FILE_NAME))}get x(){return this.shared[SLOT.x]}get y(){return this.shared[SLOT.y]}get work(){return this.engine.work}begin(fresh,listening=false){if(this.loadFailure)throw this.
loadFailure;if(fresh)this.engine.restore();this.shared[SLOT.listening]=Number(listening);const instead=this.ask(this.usher.begin);if(this.shared[SLOT.outcome]===OUTCOME.done)return;const message=this.
shared[SLOT.outcome]===OUTCOME.missing?"The code defines no function called packer. Start it with: function packer({ container }) {":`The function packer returned ${instead}. It must return a function\
, which is called with each square's side.`;throw{kind:"contract",message}}offer(side){this.shared[SLOT.side]=side;const instead=this.ask(this.usher.offer);if(instead===void 0)return this.shared[SLOT.
outcome]===OUTCOME.done;const message=`For a square of side ${side}, the packer returned ${instead}. It must return [x, y], two numbers, or undefined to refuse the square.`;throw{kind:"answer",message}}logsOf(sides){
[this.logs,this.step]=[[...this.loadLogs],0];try{this.begin(true,true);for(const side of sides){this.step++;this.shared[SLOT.listening]=Number(this.logs.length<MOST_LOGS);this.offer(side)}}catch{}return this.
logs}hear(text2){const{logs,step}=this;const isFull=logs.length+1>=MOST_LOGS||logs.at(-MOST_LOGS_PER_STEP)?.step===step;logs.push({step,text:isFull?"(Further lines are left out.)":this.engine.text(text2,
LOG_BYTES)});if(isFull)this.shared[SLOT.listening]=0}ask(question){return this.guarded(()=>{const words=this.engine.call(question);return this.shared[SLOT.outcome]===OUTCOME.wrong?this.engine.text(words,
ANSWER_BYTES):void 0})}guarded(action){try{return this.engine.run(action)}catch(stop){throw this.explain(stop)}}explain({cause,error}){const[what="",...stack]=this.describe(error).split("\n");const line=Number(
stack.join().split(`${FILE_NAME}:`)[1]?.match(/^\d{1,6}/)?.[0])||void 0;const[where,place]=line?[` on line ${line}`,{line}]:["",{}];if(cause==="exception"&&what.endsWith("Error: stack overflow"))cause=
"depth";if(cause==="exception"&&/^InternalError: (out of memory|string too long)/.test(what))cause="memory";if(cause!=="exception"){const[kind,trouble,advice]=LIMITS[cause];return{kind,message:`${trouble}\
, and was stopped${line?` near line ${line}`:""}. ${advice}`,...place}}if(what.startsWith("SyntaxError: ")&&!stack.join().includes("(")){const advice=/\b(export|import)\b/.test(what)?" Write a plain s\
cript, with no import or export.":"";return{kind:"syntax",message:`There is a syntax error${where}: ${what.slice(13)}.${advice}`,...place}}return{kind:"exception",message:`The code threw an exception${where}\
: ${what.replace(/\.?$/,".")}`,...place}}describe(error){const{engine:engine2,usher}=this;try{return error?engine2.run(()=>engine2.text(engine2.call(usher.describe,error),ERROR_BYTES)):""}catch{return"\
something that cannot be printed"}}};var SLICE=25;var NEWS=100;var CODE_SHARE=.5;var LABELS={opening:"Playing random squares and the adversaries",search:"Searching for a worst case",shortening:"Shortening the sequence"};var Cancelled=class extends Error{};
async function work(engine2,request,post,pause){try{post({type:"report",report:await new Job(request,post,pause).report(await Engine.start(engine2))})}catch(error){if(!(error instanceof Cancelled))post(
{type:"failed",cause:error.message})}}var replayOf=steps=>({sides:steps.map(({side})=>side),steps,logs:[]});var Job=class{constructor(request,post,pause=async()=>true){this.request=request;this.post=post;
this.pause=pause;this.lastNews=-Infinity}async report(engine2){const{source,container,seed,rivals=true}=this.request;const side=container==="fixed"?{containerSide:Gauntlet.containerSide()}:{};const sandbox=new Sandbox(
engine2,source,side.containerSide);const gauntlet=Gauntlet.forCode(sandbox,container==="growing",seed);try{const verdict=await this.finish(gauntlet,({stage,done,score,picture})=>{const progress={label:LABELS[stage],
done:rivals?done*CODE_SHARE:done,score};this.post({type:"progress",progress});if(picture)this.post({type:"picture",replay:replayOf(picture)})});const replay=replayOf(verdict.steps);if(source.includes(
"console"))replay.logs=sandbox.logsOf(replay.sides);const head={format:"squarely-report",version:1,container,...side,seed};const goals=GOALS.filter(goal=>goal.container===container&&gauntlet.reaches(goal.
target));const tail={goals:goals.map(({id})=>id),sequences:verdict.sequences,run:gauntlet.run()};if(verdict.failure)return{...head,fault:{...verdict.failure,...replay},table:[],...tail};const worst={...worstOf(
verdict),...replay};const report={...head,worst,table:[rowOf(verdict,{name:"Your packer"})],...tail};if(!rivals)return report;this.post({type:"score",report});return{...report,table:ranked([...report.
table,...await this.builtInRows(worst.score)])}}finally{gauntlet.free()}}async builtInRows(score){const{container,seed}=this.request;const algorithms=allAlgorithms().filter(one=>one.container===container&&
one.online&&!one.advanced);const rows=[];for(const{id,name}of algorithms){const gauntlet=Gauntlet.forAlgorithm(id,seed);const verdict=await this.finish(gauntlet,status=>{const done=CODE_SHARE+(1-CODE_SHARE)*
(rows.length+status.done)/algorithms.length;this.post({type:"progress",progress:{label:`Giving ${name} the same trials`,done,score}})}).finally(()=>gauntlet.free());rows.push(rowOf(verdict,{algorithm:id,
name}))}return rows}async finish(gauntlet,tell){for(;;){const verdict=gauntlet.advance(SLICE);if(verdict)return verdict;if(performance.now()-this.lastNews>=NEWS){this.lastNews=performance.now();tell(gauntlet.
status())}if(!await this.pause())throw new Cancelled}}};var engine;var launch=(challenge2,listen)=>{let isWanted=true;engine??=readFileSync(new URL("quickjs.wasm",import.meta.url));void work(engine,challenge2,listen,()=>setImmediate().then(()=>isWanted));return()=>isWanted=
false};var SHORTEST={repeat:3,ramp:5};function stretchesOf(sides){const stretches=[];for(let start=0,count;start<sides.length;start+=count){const first=sides[start];const step=(sides[start+1]??first)-first;for(count=
1;sides[start+count]===first+count*step;)count++;if(count<(step===0?SHORTEST.repeat:SHORTEST.ramp))count=1;if(count===1)stretches.push(String(first));else if(step===0)stretches.push(`${first} (${count}\
 times)`);else stretches.push(`${first} to ${sides[start+count-1]} in steps of ${Math.abs(step)}`)}return stretches}var TRIAL_NAMES={random:"Random squares","adversary-half":"The 1/2 adversary","adversary-density":"The 3/7 adversary","adversary-side":"The 4/3 adversary",campaign:"The campaign's best",search:"The se\
arch"};var EVIDENCE="A good score is evidence, and no proof: a worse sequence may exist that these trials did not find.";function slowNote({name,tested,counts,algorithm}){if(tested>=1)return void 0;const share2=tested<
.01?"less than 1":Math.floor(tested*100);const goals=counts||algorithm?"":" That is too little to count towards a goal, so make it quicker.";return`${name} is slow, and got through only ${share2}% of \
the search, so its score may be too kind.${goals}`}var harmless=text2=>text2.replace(new RegExp("[^\\P{Cc}\\n\\t]|\\p{Bidi_Control}","gu"),"\uFFFD");function print(text2){process.stdout.write(`${harmless(text2)}
`)}function remark(text2){clearProgress();process.stderr.write(`${harmless(text2)}
`)}function table(rows,isLeft){const cells=rows.map(row=>row.map(cell=>cell.replace(/\s/g," ")));const width=column=>Math.max(...cells.map(row=>row[column]?.length??0));const pad=(cell,column)=>cell[isLeft(
column)?"padEnd":"padStart"](width(column));return cells.map(row=>row.map(pad).join("  ").trimEnd()).join("\n")}var BAR=20;var CLEAR_LINE="\r\x1B[K";var isShown=false;function showProgress(label2,done){
const{stderr,env}=process;if(!stderr.isTTY||env.TERM==="dumb")return;const bar="#".repeat(Math.round(done*BAR)).padEnd(BAR,".");const line=`[${bar}] ${String(Math.floor(done*100)).padStart(3)}% ${harmless(
label2).replace(/\s/g," ")}`;stderr.write(CLEAR_LINE+line.slice(0,(stderr.columns||80)-1));isShown=true}function clearProgress(){if(isShown)process.stderr.write(CLEAR_LINE);isShown=false}var STEPS_SHOWN=12;var percent=share2=>`${(share2*100).toFixed(2)}%`;var paragraphs=(...parts)=>parts.filter(Boolean).join("\n\n");var squares=count=>count===1?"1 square":`${count} squares`;function setting({
containerSide,seed}){return`${containerSide?`a fixed container of side ${containerSide}`:"a growing container"}, seed ${seed}`}var notation=sides=>stretchesOf(sides).join(", ");function replayText({steps,
logs},lastWords){const printed=step=>logs.filter(log=>log.step===step).flatMap(({text:text2})=>text2.split("\n").map(line=>`      | ${line}`));const lines2=steps.map(({side,at:at2},index)=>{const what=at2?
`at [${at2.join(", ")}]`:lastWords;return[`${String(index+1).padStart(4)}. side ${side} ${what}`,...printed(index+1)]});const skipped=steps.length>STEPS_SHOWN?["      ..."]:[];return[...printed(0),...skipped,
...lines2.slice(-STEPS_SHOWN).flat()].join("\n")}function worstText({score,sides,trial},isFixed){const meaning=isFixed?`It refused a square when all squares so far, that one included, would have fille\
d ${percent(score)} of the container.`:`Its container was left only ${percent(score)} full.`;const found=`Worst sequence (${TRIAL_NAMES[trial].toLowerCase()}, ${squares(sides.length)}): ${notation(sides)}`;
return`Score: ${percent(score)}. ${meaning}
${found}`}function standings(rows){const heading=["","Packer","Score",...rows[0].trials.map(({trial})=>TRIAL_NAMES[trial])];const lines2=rows.map(({place,name,score,trials})=>[`${place}.`,name,...[score,
...trials.map(trial=>trial.score)].map(share2=>share2===void 0?"-":percent(share2))]);const notes=[...rows.map(slowNote),EVIDENCE].filter(Boolean);return paragraphs(table([heading,...lines2],column=>column===
1),notes.join("\n"))}function goalsText({container,goals}){const ladder=GOALS.filter(goal=>goal.container===container);const next=ladder.find(({id})=>!goals.includes(id));const reached=`Goals reached:\
 ${goals.length} of ${ladder.length}.`;return next?`${reached} Next: ${next.title}. ${next.hint}`:reached}var rowsOf=({file,table:rows})=>rows.map(row=>row.algorithm?row:{...row,name:file});function faultText({
fault}){const{message,sides}=fault;return sides.length?`${message}
Sequence (${squares(sides.length)}): ${notation(sides)}`:message}function reportText(report){const{file,worst,fault,container}=report;const heading=`${file}, in ${setting(report)}`;if(fault)return paragraphs(
heading,`Fault: ${faultText(report)}`,replayText(fault,"got no position"));const story=[worstText(worst,container==="fixed"),replayText(worst,"was refused")];return paragraphs(heading,...story,standings(
rowsOf(report)),goalsText(report))}function classText(entries){const reports=entries.filter(entry=>!("error"in entry));const own=reports.flatMap(rowsOf).filter(row=>!row.algorithm);const rivals=reports.
find(report=>report.worst)?.table.filter(row=>row.algorithm)??[];const unscored=entries.flatMap(entry=>{if("error"in entry)return`${entry.file} was not judged. ${entry.error}`;return entry.fault?`${entry.
file} has a fault. ${faultText(entry)}`:[]});return paragraphs(reports[0]&&`${entries.length} files, in ${setting(reports[0])}`,own.length>0&&standings(ranked([...own,...rivals])),...unscored)}import{parseArgs}from"node:util";var EXIT={fine:0,fault:1,trouble:2};var UsageError=class extends Error{};function readArguments(given,options){try{return parseArgs({args:given,options,allowPositionals:true})}catch(error){
throw new UsageError(`${error.message.split(/\.\s/)[0]}.`)}}function oneOf(option,value,choices){const chosen=choices.find(choice=>choice===value.toLowerCase());if(chosen)return chosen;throw new UsageError(
`--${option} must be ${choices.slice(0,-1).join(", ")} or ${choices.at(-1)}, not "${value}".`)}var OPTIONS={container:{type:"string",default:"fixed"},seed:{type:"string",default:String(DEFAULT_SEED)},json:{type:"boolean"},"no-rivals":{type:"boolean"},starter:{type:"string"}};var STARTER_IDS=STARTERS.
map(({id})=>id);var challengeCommand={name:"challenge",summary:"let the adversaries at a packer that you wrote",help:()=>`Usage: squarely challenge FILE... [--container fixed|growing] [--seed N] [--js\
on]

Each FILE is a script that defines the function packer. It runs in a sandbox, against
random squares, the adversaries, the campaign's best sequences and a search for its worst
case. Several files give one table. A FILE of - is standard input.

  function packer({ container }) {   // a fixed container's side, or undefined for a growing one
    let x = 0;                       // packer is called afresh for every sequence
    return (side) => {               // gives the lower left corner, or undefined to refuse
      if (x + side > container) return undefined;
      x += side;
      return [x - side, 0];
    };
  }

  --container KIND   fixed (the default) or growing
  --seed N           one seed gives one result, here and on the page (default ${DEFAULT_SEED})
  --json             print the report as JSON, or a list of reports for several files
  --no-rivals        leave the built-in algorithms out of the table, which is quicker
  --starter NAME     print a packer to start from: ${STARTER_IDS.join(", ")}

The exit code is 1 if a packer has a fault, and 2 if a file cannot be read.`,async run(given){const{values,positionals:paths}=readArguments(given,OPTIONS);if(values.starter!==void 0){const id=oneOf("s\
tarter",values.starter,STARTER_IDS);print(STARTERS[STARTER_IDS.indexOf(id)].source.trimEnd());return EXIT.fine}if(!paths.length)throw new UsageError("Name a file that defines the function packer.");const container=oneOf(
"container",values.container,["fixed","growing"]);if(!/^\d+$/.test(values.seed)||Number(values.seed)>=2**32)throw new UsageError(`--seed must be a whole number from 0 to 4294967295, not "${values.seed}\
".`);const settings={container,seed:Number(values.seed),rivals:!values["no-rivals"]};const entries=[];for(const[index,path]of paths.entries()){const show=(label2,done)=>showProgress(paths.length>1?`${path}\
: ${label2}`:label2,(index+done)/paths.length);entries.push(await entryOf(path,settings,show))}clearProgress();const only=paths.length===1?entries[0]:void 0;if(only&&"error"in only)throw new Error(only.
error);for(const entry of entries)if("error"in entry)remark(`squarely challenge: ${entry.error}`);if(values.json)process.stdout.write(`${JSON.stringify(only??entries)}
`);else print(only?reportText(only):classText(entries));if(entries.some(entry=>"error"in entry))return EXIT.trouble;return entries.some(entry=>"fault"in entry)?EXIT.fault:EXIT.fine}};async function entryOf(path,settings,show){
const file=nameOf(path);try{const request={...settings,source:await readText(path)};return{file,...await challenge(launch,request,{onProgress:({label:label2,done})=>show(label2,done)})}}catch(error){return{
file,error:error.message}}}import{basename}from"node:path";function causeOf(error){return error instanceof Error?error.message:String(error)}var controls_default=':focus-visible {\n  outline: 2px solid var(--accent);\n  outline-offset: 2px;\n}\n\nbutton,\nselect,\ntextarea,\ninput:not([type="range"], [type="checkbox"], [type="radio"]) {\n  min-widt\
h: 0;\n  min-height: 34px;\n  margin: 0;\n  padding: 0 10px;\n  border: 1px solid var(--edge);\n  border-radius: 6px;\n  background: var(--card);\n  color: inherit;\n  font: inherit;\n}\n\ntextarea {\n  width: 10\
0%;\n  padding: 7px 10px;\n  font: 13px/1.5 var(--mono);\n  resize: vertical;\n}\nselect {\n  padding: 0 6px;\n  text-overflow: ellipsis;\n}\ninput {\n  accent-color: var(--accent);\n}\n[aria-invalid="true"] {\n  \
box-shadow: 0 0 0 2px var(--accent);\n}\n\nbutton {\n  display: inline-flex;\n  flex: none;\n  align-items: center;\n  justify-content: center;\n  gap: 6px;\n  white-space: nowrap;\n  cursor: pointer;\n  touch-a\
ction: manipulation;\n\n  &:hover {\n    background: var(--wash);\n  }\n  &.quiet {\n    border-color: transparent;\n    color: var(--muted);\n  }\n  &.quiet:not(:hover) {\n    background: none;\n  }\n  &.square \
{\n    width: 34px;\n    padding: 0;\n  }\n  &.primary {\n    padding: 0 18px;\n    border-color: transparent;\n    background: var(--accent);\n    color: var(--card);\n    font-weight: 600;\n  }\n  &.primary:ho\
ver {\n    filter: brightness(1.08);\n  }\n  &[aria-disabled="true"] {\n    opacity: 0.4;\n    cursor: default;\n  }\n}\n\n.icon {\n  width: 18px;\n  height: 18px;\n  fill: none;\n  stroke: currentcolor;\n  stroke-\
width: 1.6;\n  stroke-linecap: round;\n  stroke-linejoin: round;\n}\n\ninput[type="range"] {\n  --thumb: var(--accent);\n  min-width: 0;\n  height: 28px;\n  margin: 0;\n  background: linear-gradient(var(--edge)\
 0 0) center / 100% 2px no-repeat;\n  appearance: none;\n  cursor: pointer;\n  touch-action: pan-y;\n\n  &::-webkit-slider-thumb {\n    width: 16px;\n    height: 16px;\n    border-radius: 3px;\n    background:\
 var(--thumb);\n    appearance: none;\n  }\n  &::-moz-range-thumb {\n    width: 16px;\n    height: 16px;\n    border: 0;\n    border-radius: 3px;\n    background: var(--thumb);\n  }\n}\n\n.field {\n  display: grid\
;\n  flex: 1;\n  gap: 3px;\n  min-width: 0;\n}\n.field > :not(span) {\n  width: 100%;\n}\n.field > span,\n.label {\n  color: var(--muted);\n  font: 600 11px/1.45 var(--sans);\n  letter-spacing: 0.06em;\n  text-tra\
nsform: uppercase;\n}\n\nsquarely-fold,\n.fold {\n  display: block;\n  border-top: 1px solid var(--line);\n\n  summary {\n    display: flex;\n    align-items: center;\n    gap: 10px;\n    padding: 9px 2px;\n    li\
st-style: none;\n    cursor: pointer;\n  }\n  summary::-webkit-details-marker {\n    display: none;\n  }\n  summary::before {\n    content: "";\n    width: 6px;\n    height: 6px;\n    border: solid var(--muted)\
;\n    border-width: 0 1.5px 1.5px 0;\n    rotate: -45deg;\n    transition: rotate 0.15s;\n  }\n  [open] > summary::before {\n    rotate: 45deg;\n  }\n  [open] {\n    padding-bottom: 14px;\n  }\n}\n\n.message {\n  \
display: flex;\n  flex: none;\n  flex-wrap: wrap;\n  align-items: center;\n  gap: 6px;\n  padding: 6px 8px 6px 14px;\n  border-left: 3px solid var(--accent);\n  background: var(--wash);\n\n  p {\n    flex: 1 1 \
60%;\n    overflow-wrap: anywhere;\n    white-space: pre-line;\n  }\n  &.note {\n    border-color: var(--data);\n    background: var(--paper);\n  }\n}\n\n.progress {\n  position: absolute;\n  z-index: 1;\n  inset:\
 auto 12px 64px;\n  max-width: 420px;\n  margin: auto;\n  padding: 8px 12px;\n  border: 1px solid var(--line);\n  border-radius: 8px;\n  background: var(--card);\n  box-shadow: var(--shadow);\n}\nprogress {\n  \
accent-color: var(--accent);\n}\n\ndialog {\n  width: min(560px, 100vw - 20px);\n  max-width: none;\n  padding: 16px 20px 22px;\n  border: 1px solid var(--line);\n  border-radius: 12px;\n  background: var(--ca\
rd);\n  box-shadow: var(--shadow);\n  color: inherit;\n\n  &::backdrop {\n    background: #10131880;\n  }\n  > :first-child {\n    margin-bottom: 12px;\n  }\n}\n\n.shortcuts {\n  display: grid;\n  grid-template-col\
umns: auto 1fr;\n  gap: 8px 16px;\n}\nkbd {\n  display: inline-block;\n  margin-right: 4px;\n  padding: 0 6px;\n  border: 1px solid var(--line);\n  border-radius: 4px;\n  background: var(--paper);\n  font: 12px\
/20px var(--sans);\n}\n\ntable {\n  width: 100%;\n  border-collapse: collapse;\n  font-size: 13px;\n}\nth,\ntd {\n  padding: 6px 8px 6px 0;\n  border-bottom: 1px solid var(--line);\n  font-weight: normal;\n  text-\
align: left;\n}\nthead th {\n  border-color: var(--edge);\n  color: var(--muted);\n}\n.scrolls {\n  position: relative;\n}\ndiv.scrolls:not(.panel) {\n  overflow-x: auto;\n}\n';var forced_colours_default=`/* Forced colours, such as Windows' high contrast, drop every shadow, and every colour that is not the system's own. */
@media (forced-colors: active) {
  /* Bars and marks are painted with these, so they stay visible. */
  .app,
  .app[data-theme="dark"] {
    --data: Highlight;
    --ink: CanvasText;
    --edge: CanvasText;
  }
  .gauge .track {
    outline: 1px solid;
  }
  /* These are drawn with transparent borders, gradients or the accent. */
  .gauge .record,
  .record-key::before,
  .bars > i,
  .celebration i {
    forced-color-adjust: none;
  }
  .app .rules li:not(.passed, [aria-current="step"]) {
    border-color: Canvas;
  }
  .modes [aria-current="true"] {
    border-bottom: 3px solid;
  }
  .app :is(.level-list [aria-current="true"], .guesses .right) {
    border-width: 3px;
  }
  [aria-invalid="true"] {
    border-style: dashed;
  }
  input[type="range"] {
    appearance: auto;
  }
}
`;var layout_default=':host {\n  display: block;\n  width: 100%;\n  container: playground / inline-size;\n}\n:host([hidden]) {\n  display: none;\n}\n\n/* Fills a host that has a height. Otherwise the height foll\
ows from the width alone, never from the content. */\n.app {\n  --natural-height: clamp(520px, 62cqw, 680px);\n  position: relative;\n  display: flex;\n  flex-direction: column;\n  /* These percentages coun\
t only where the host has a height. */\n  height: var(--natural-height);\n  min-height: 100%;\n  max-height: 100%;\n  overflow: hidden;\n  container: app / size;\n  outline: none;\n}\n/* Scripts read the natu\
ral height here, in pixels. */\n.app::before {\n  content: "";\n  display: none;\n  height: var(--natural-height);\n}\n\n:host(:not([link])) .app {\n  box-sizing: border-box;\n  border: 1px solid var(--line);\n\
  border-radius: 8px;\n}\n\n.mode {\n  display: flex;\n  flex: 1;\n  min-height: 0;\n}\n.figure {\n  position: relative;\n  display: flex;\n  flex: 1;\n  flex-direction: column;\n  min-width: 0;\n  min-height: 0;\n \
 background: var(--paper);\n}\n\n.panel {\n  position: relative;\n  display: flex;\n  flex-direction: column;\n  gap: 16px;\n  width: clamp(320px, 36cqw, 430px);\n  padding: 20px 22px;\n  overflow: hidden auto;\
\n  border-left: 1px solid var(--line);\n  scrollbar-width: thin;\n  outline-offset: -2px;\n\n  > * {\n    flex: none;\n  }\n}\n\n.stack {\n  display: grid;\n  grid-template-columns: minmax(0, 1fr);\n  gap: 10px;\n\
}\n.row {\n  display: flex;\n  align-items: center;\n  gap: 6px;\n}\n.wrap {\n  flex-wrap: wrap;\n}\n.spread {\n  justify-content: space-between;\n}\n.grow {\n  flex: 1;\n  min-width: 0;\n}\n.footnote {\n  padding: 3p\
x 18px;\n  border-bottom: 1px solid var(--line);\n  color: var(--muted);\n  font-size: 12px;\n}\n\n/* Mark what `controls="minimal"` hides as full-only, and what only `controls="none"` hides as some-control\
s. */\n.app:not([data-controls="full"]) .full-only,\n.app[data-controls="none"] .some-controls,\n.app:not([data-controls="minimal"]) .minimal-only {\n  display: none !important;\n}\n\n/* A low screen, such a\
s a phone on its side. */\n@container app (height < 500px) and (width >= 620px) {\n  .panel {\n    gap: 10px;\n    padding: 10px 14px;\n  }\n  h2 {\n    font-size: 18px;\n  }\n  .prose {\n    font-size: 15px;\n \
 }\n}\n\n@container playground (width < 620px) {\n  .app {\n    --natural-height: calc(70cqw + 480px);\n  }\n  .app:not([data-controls="full"]) {\n    --natural-height: calc(100cqw + 160px);\n  }\n  .app[data-c\
ontrols="none"] {\n    --natural-height: calc(100cqw + 50px);\n  }\n  .mode {\n    flex-direction: column;\n  }\n  .figure {\n    flex: 1 1 52%;\n  }\n  squarely-watch .figure,\n  .figure:has(.panes) {\n    flex\
-basis: 68%;\n  }\n  .panel {\n    flex: 1 1 48%;\n    gap: 12px;\n    width: auto;\n    min-height: 0;\n    padding: 12px 14px;\n    border-top: 1px solid var(--line);\n    border-left: 0;\n  }\n  h2 {\n    font\
-size: 18px;\n  }\n  .prose {\n    font-size: 15px;\n  }\n}\n';var theme_default=`.app {
  /* Nothing of the host page's type or colour may leak in. */
  all: initial;
  --serif:
    "Iowan Old Style", Charter, "Bitstream Charter", "Palatino Linotype", Palatino, Cambria, Georgia, serif;
  --sans: system-ui, -apple-system, "Segoe UI", Roboto, sans-serif;
  --mono: ui-monospace, "SF Mono", Menlo, Consolas, monospace;
  --paper: #f6f3ec;
  --card: #fffefb;
  --ink: #22262e;
  --muted: #5d616b;
  --line: #e0dcd1;
  --edge: #8f8d86;
  --accent: #b93d0c;
  --data: #3a6f9f;
  --wash: color-mix(in srgb, var(--accent) 9%, var(--card));
  --shadow: 0 6px 24px #0002;
  color-scheme: light;
  color: var(--ink);
  background: var(--card);
  font: 14px/1.45 var(--sans);
  font-variant-numeric: lining-nums;
  -webkit-text-size-adjust: 100%;
}

/* Paper is always light. */
@media not print {
  .app[data-theme="dark"] {
    --paper: #14171d;
    --card: #1c2028;
    --ink: #e9e6df;
    --muted: #a3a8b3;
    --line: #313641;
    --edge: #6f7683;
    --accent: #ff9461;
    --data: #86b4de;
    --shadow: 0 6px 24px #0008;
    color-scheme: dark;
  }
}

*,
::before,
::after {
  box-sizing: border-box;
}
h2,
h3,
p,
dl,
dd,
ol {
  margin: 0;
}
h2 {
  font: 600 21px/1.25 var(--serif);
  letter-spacing: -0.01em;
}
a {
  color: var(--accent);
}
small,
.hint {
  color: var(--muted);
  font: 12.5px/1.5 var(--sans);
}
sub,
sup {
  line-height: 0;
}
.prose {
  font: 16px/1.55 var(--serif);
  font-variant-numeric: lining-nums;
  overflow-wrap: anywhere;
}
.long {
  font: 12px var(--mono);
  overflow-wrap: anywhere;
}

.fraction {
  position: relative;
  display: inline-grid;
  margin: -0.3em 0.12em;
  font-size: max(0.76em, 10.5px);
  line-height: 1.12;
  text-align: center;
  vertical-align: 0.62em;

  > :last-child {
    padding: 0 0.12em;
    border-top: 1px solid;
  }
}

.root {
  white-space: nowrap;
}
.root > span {
  display: inline-block;
  border-top: 1px solid;
  line-height: 1;
}

/* For screen readers only. */
.unseen {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}

@media (prefers-reduced-motion: reduce) {
  *,
  ::before {
    transition: none !important;
    animation: none !important;
  }
}
`;var styles=[theme_default,layout_default,controls_default,forced_colours_default];function addStyles(css){styles.push(css)}function oneNumber(text2){return text2.trim().replace(/^(\d*),(?=\d[^,.]*$)/,"$1.")}function boardOf({cellWidth,cellHeight,columns,rows}){return{x:0,y:0,width:columns*cellWidth,height:rows*cellHeight}}function cellLines(grid2,area=boardOf(grid2)){const within=(length,cell)=>Array.from(
{length:Math.ceil(length/cell-1e-6)-1},(_2,index)=>(index+1)*cell);return[...within(area.width,grid2.cellWidth).map(x=>({x,y:0,width:0,height:area.height})),...within(area.height,grid2.cellHeight).map(
y=>({x:0,y,width:area.width,height:0}))]}function spentColumns({cellWidth,cellHeight,spent}){return spent.map((cells,column)=>({x:column*cellWidth,y:0,width:cellWidth,height:cells*cellHeight}))}function stairLines(columns){
return columns.flatMap(({x,width,height},index)=>{const next=columns[index+1]?.height??0;return[{x,y:height,width:height&&width,height:0},{x:x+width,y:next,width:0,height:height-next}]}).filter(({width,
height})=>width>0||height>0)}function meterText({name,value,limitName,limit}){const shown=Math.floor(value*10+1e-6)/10;return`${name} ${shown.toFixed(1)} ${shown<limit?"<":"\u2265"} ${limitName} ${limit}`}
function meterShares({value,limit,most}){return[Math.min(value/most,1),limit/most]}var SQUARE=6;var SHELF=7;var squareX=(squares2,at2)=>squares2[at2];var squareY=(squares2,at2)=>squares2[at2+1];var squareSide=(squares2,at2)=>squares2[at2+2];var slotWidth=(squares2,at2)=>squares2[at2+
3];var slotHeight=(squares2,at2)=>squares2[at2+4];var squareClass=(squares2,at2)=>squares2[at2+5];function setSquareClass(squares2,at2,sizeClass){squares2[at2+5]=sizeClass}function squareExtent(squares2,at2){return Math.max(squareSide(squares2,at2),slotWidth(squares2,at2),slotHeight(squares2,at2))}
function slotBounds(squares2,at2){const width=slotWidth(squares2,at2);if(!width)return void 0;return{x:squareX(squares2,at2),y:squareY(squares2,at2),width,height:slotHeight(squares2,at2)}}function squareNumbers(x,y,side,sizeClass){
return[x,y,side,0,0,sizeClass]}function shelfBounds(shelves,at2){return{x:shelves[at2],y:shelves[at2+1],width:shelves[at2+2],height:shelves[at2+3]}}var shelfOpened=(shelves,at2)=>shelves[at2+5];var classOfSide=side=>Math.floor(-Math.log2(side));function pictureOf(placed,side,growing){const numbers=placed.flatMap(({x,y,side:size})=>squareNumbers(x,y,size,classOfSide(size)));return{squares:Float64Array.
from(numbers),count:placed.length,side,growing}}function squareBounds(x,y,side){return{x,y,width:side,height:side}}function boundsAt(squares2,index){const at2=index*SQUARE;return squareBounds(squareX(
squares2,at2),squareY(squares2,at2),squareSide(squares2,at2))}function union(all){const x=Math.min(...all.map(bounds=>bounds.x));const y=Math.min(...all.map(bounds=>bounds.y));const right=Math.max(...all.map(bounds=>bounds.x+bounds.width));const top=Math.max(...all.
map(bounds=>bounds.y+bounds.height));return{x,y,width:right-x,height:top-y}}function refusalExtent({attempt,needed,side,final}){const container=squareBounds(0,0,side);if(!attempt||final)return container;
const all=union([container,attempt,needed??attempt]);const[x,y]=[Math.max(all.x,-side/2),Math.max(all.y,-side/2)];const[right,top]=[Math.min(all.x+all.width,1.5*side),Math.min(all.y+all.height,1.5*side)];
return{x,y,width:right-x,height:top-y}}function extent(picture){const bounding=picture.outlines?.filter(outline=>outline.kind==="bound")??[];const board=picture.reasoning?[boardOf(picture.reasoning.grid)]:
[];if(board[0]&&picture.terse)board[0].height=1.1*Math.max(board[0].height,picture.side);return union([squareBounds(0,0,picture.side),...board,...bounding.map(outline=>outline.bounds)])}var BLOCK=256*SQUARE;var CLASSES=16;var BOX=5;var SURVEYED_AT_ONCE=200*BLOCK;var known2=new WeakMap;function*surveyBlocks(squares2){const boxes=new Float64Array(Math.ceil(squares2.length/BLOCK)*CLASSES*
BOX);for(let at2=0;at2<squares2.length;at2+=SURVEYED_AT_ONCE){if(at2)yield at2/squares2.length;widenBoxes(boxes,squares2,at2,Math.min(at2+SURVEYED_AT_ONCE,squares2.length))}known2.set(squares2,boxes)}
function widenBoxes(boxes,squares2,start,end){for(let at2=start;at2<end;at2+=SQUARE){const x=squareX(squares2,at2);const y=squareY(squares2,at2);if(Number.isNaN(x))continue;const size=squareExtent(squares2,
at2);const box2=(Math.floor(at2/BLOCK)*CLASSES+(squareClass(squares2,at2)&CLASSES-1))*BOX;const empty=!boxes[box2+4];if(empty||x<boxes[box2])boxes[box2]=x;if(empty||y<boxes[box2+1])boxes[box2+1]=y;if(empty||
x+size>boxes[box2+2])boxes[box2+2]=x+size;if(empty||y+size>boxes[box2+3])boxes[box2+3]=y+size;if(size>boxes[box2+4])boxes[box2+4]=size}}function decimal(value,digits=4){return String(Number(value.toPrecision(digits))).replace("-","\u2212")}function rounded(value,digits=4){const short2=decimal(value,7);return short2===decimal(value,14)?
short2:`\u2248\u2009${decimal(value,digits)}`}function percent2(share2){return`${(share2*100).toFixed(1)}\u202F%`}function whole(count){return String(count).replace(/\B(?=(\d{3})+$)/g,",")}var QUEUE_SHOWN=40;var LONG=5e4;var CHART_POINTS=300;var PIECE=2048;var CopiedTimeline=class extends Timeline{constructor(){super(...arguments);this.copied=0;this.listed=0}truncate(length){super.truncate(
length);this.copied=Math.min(this.copied,this.length);this.listed=Math.min(this.listed,this.length)}};var Recording=class _Recording{constructor(algorithm,container){this.regions=[];this.store=new Float64Array;
this.squares=new Float64Array;this.shelves=new Float64Array;this.pieces=[];this.freed=false;this.inspect=index=>this.timeline.square(index);this.algorithm=findAlgorithm(algorithm);this.timeline=new CopiedTimeline(
algorithm,container)}static packed(algorithm,sides){const recording=new _Recording(algorithm);recording.timeline.queue(sides);recording.timeline.advance(Infinity);recording.refresh();return recording}get length(){
return this.squares.length/SQUARE}get growing(){return this.algorithm.container==="growing"}gather(){const{timeline,store}=this;const{copied,length,waiting}=timeline;if(store.length<length*SQUARE){this.
store=new Float64Array(Math.max(length+waiting,Math.ceil(copied*1.25))*SQUARE);this.store.set(store.subarray(0,copied*SQUARE))}this.store.set(timeline.geometry(copied,length),copied*SQUARE);timeline.copied=
length;if(waiting&&length>LONG)timeline.frame(length)}refresh(){this.gather();this.regions=this.timeline.regions();this.squares=this.store.subarray(0,this.timeline.length*SQUARE);this.shelves=this.timeline.
shelves();this.plotted=void 0}survey(){return surveyBlocks(this.squares)}get series(){return this.plotted??=this.timeline.series(CHART_POINTS)}sides(){Array.from(this.listSides());return this.pieces.filter(
Boolean).join(", ")}*listSides(){const{timeline,pieces}=this;pieces.splice(Math.floor(timeline.listed/PIECE));while(pieces.pop()==="");for(let from=pieces.length*PIECE;from<timeline.length;from+=PIECE){
pieces.push(timeline.sidesBeginning(from,from+PIECE));timeline.listed=Math.min(from+PIECE,timeline.length);yield timeline.listed/timeline.length}}colourBySide(){const{squares:squares2}=this;for(let at2=0;at2<
squares2.length;at2+=SQUARE)setSquareClass(squares2,at2,classOfSide(squareSide(squares2,at2)))}get wholeRun(){const{name,marks}=this.algorithm;const at2=step=>{if(this.freed)throw new Error("the scene\
 has changed.");const frame=this.timeline.frame(step);const{density,refused,sentence}=frame;return{picture:this.picture(frame),density:density.approx,refused,sentence}};return{name,marks,length:this.length,
at:at2}}picture(frame,arrived=0){const{squares:squares2,shelves,regions,growing}=this;const{step,outlines,changes,attempt,blocker,room,needed,container}=frame;return{squares:squares2,shelves,regions,growing,
outlines,reasoning:frame.reasoning,changes,attempt,blocker,room,needed,arrived,wholeRun:this.wholeRun,count:step,side:container.approx,sideLabel:rounded(container.approx),waiting:squares2.subarray(step*
SQUARE,(step+QUEUE_SHOWN)*SQUARE)}}free(){if(!this.freed)this.timeline.free();this.freed=true}};var MOST_TYPED=200;var Experiment=class _Experiment{constructor(page,input){this.page=page;this.input=input;const{algorithm="",sides="",most}=page.settings;const recording=this.recording=new Recording(
this.filled(algorithm));const{timeline}=recording;try{this.pack(this.filled(sides));this.given=timeline.length;if(page.kind==="build")this.pack(most==="1"?oneNumber(input):input)}catch(error){recording.
free();throw error}const{firstRefusal}=timeline.frame(timeline.length);this.dropped=firstRefusal&&recording.algorithm.online?timeline.length-firstRefusal.step:0;if(this.dropped)timeline.truncate(timeline.
length-this.dropped);recording.refresh()}static briefly(page,input,use){const experiment=new _Experiment(page,input);try{return use(experiment)}finally{experiment.recording.free()}}filled(text2){return text2.
replaceAll("$",()=>this.input)}pack(sides){const{timeline}=this.recording;if(sides)timeline.queue(sides);if(timeline.waiting>MOST_TYPED)throw new Error(`An answer may have at most ${MOST_TYPED} square\
s.`);timeline.advance(Infinity)}judge(step=this.recording.length){const holds=conditions=>conditions.split(" and ").every(text2=>this.recording.timeline.meets(step,this.condition(text2)));if(holds(this.
page.settings.goal))return{right:true,text:""};return{right:false,text:this.page.rows("if").find(([when])=>holds(when))?.[1]??""}}condition(text2){const[measure,relation,bound]=text2.split(" ");return{
measure,relation,bound:bound==="$"?oneNumber(this.input):bound}}mark(){const fault=this.page.kind==="build"?this.shortfall():this.misprediction();return{right:fault===void 0,text:fault??""}}shortfall(){
const{target="",most,class:sizeClass}=this.page.settings;return this.recording.timeline.shortfall({given:this.given,mostSquares:Number(most),sizeClass:sizeClass?Number(sizeClass):void 0,target})}misprediction(){
const{timeline}=this.recording;const[,x,y,whyNot=""]=this.page.rows("spot").find(([name])=>name===this.input);timeline.truncate(this.given);this.pack(this.page.settings.next);const lands=timeline.landsAt(
x,y);if(!lands)timeline.truncate(this.given);this.recording.refresh();return lands?void 0:whyNot}};function solves(exercise,answer){try{return!!answer&&Experiment.briefly(exercise,answer,experiment=>experiment.
mark().right)}catch{return false}}var Fault=class extends Error{constructor(line,cause){super(cause);this.line=line}};function fail(line,cause){throw new Fault(line,cause)}function atLine(line,action){try{return action()}catch(error){
throw error instanceof Fault?error:new Fault(line,causeOf(error))}}function inFile(id,action){try{return action()}catch(error){throw error instanceof Fault?new Error(`${id}.md, line ${error.line}: ${error.
message}`):error}}var knownStops=new Map;function stopsOf(page){const[,above="",upTo="",first=""]=page.rows("slider")[0];if(!knownStops.has(page))knownStops.set(page,sliderStops(page.settings.algorithm,above,upTo,first));
return knownStops.get(page)}function firstInput({rows,settings}){return settings.start??rows("slider")[0]?.[3]??rows("option")[0]?.[1]??""}function accepts({kind,rows},input){if(kind==="build"||kind===
"count")return true;const[,above,upTo]=rows("slider")[0]??[];if(above)return sliderHolds(above,upTo,input);return rows("option").some(row=>row[1]===input)||rows("spot").some(row=>row[0]===input)}function play(moves){const adversary=new Adversary("density");for(const move of moves.split(" "))adversary.place(...move.split(","));const run=adversary.run();adversary.free();const placed=run.squares.
filter(square=>"x"in square).map(({x,y,side:side2})=>({x:approxAmount(x),y:approxAmount(y),side:approxAmount(side2)}));const side=approxAmount(run.container);const picture={...pictureOf(placed,side,true),
sideLabel:rounded(side)};return{run,picture,full:approxAmount(run.area)/side**2}}var isMarked=({kind})=>kind==="predict"||kind==="build";function blockTokens(text2){const{getDefaults,Lexer,Tokenizer}=(init_marked_esm(),__toCommonJS(marked_esm_exports));const tokenizer=new Tokenizer;tokenizer.lheading=tokenizer.blockquote=()=>void 0;const source=text2.
replace(/^\uFEFF/,"").replace(/\r\n?/g,"\n");return new Lexer({...getDefaults(),tokenizer}).blockTokens(source)}var PALETTES={light:{paper:"#f6f3ec",container:"#fffefb",ink:"#22262e",muted:"#5d616b",faint:"#c9c5ba",accent:"#b93d0c",data:"#3a6f9f",ramp:["#6f9fcb","#b4d9e6","#5fb0a5","#cfe3ac","#e0b455","#f5e3bb",
"#a692c6","#d9d3ec"]},dark:{paper:"#14171d",container:"#1c2028",ink:"#e9e6df",muted:"#a3a8b3",faint:"#454b57",accent:"#ff9461",data:"#86b4de",ramp:["#5f92c2","#9cc8d8","#4fa398","#b9d194","#cda347","#\
e3d0a5","#9783ba","#c3bcdd"]}};var CALM_PALETTES={light:{...PALETTES.light,paper:"#fdf6e7"},dark:{...PALETTES.dark,paper:"#181a2e"}};var SQUARE_INK="#161a21";function classColour({ramp},sizeClass){return ramp[(sizeClass%ramp.length+ramp.length)%ramp.length]}var box=(x,y,width,height)=>({x,y,width,height});var centreOf=({x,y,width,height})=>({x:x+width/2,y:y+height/2});function placedSquares({squares:squares2,count}){const all=Array.from({length:count},(_2,index)=>boundsAt(
squares2,index));return all.filter(({x})=>!Number.isNaN(x))}function around(pen,holes,draw){const outside=new Path2D;outside.rect(0,0,pen.width,pen.height);for(const{x,y,width,height}of holes.map(hole=>pen.
box(hole)))outside.rect(x,y,width,height);pen.context.save();pen.context.clip(outside,"evenodd");draw();pen.context.restore()}function tint(pen,bounds,strength=.17){pen.faded(strength,()=>pen.fill(bounds,
pen.palette.accent))}function shade(pen,picture,areas){around(pen,placedSquares(picture),()=>areas.forEach(area=>tint(pen,area)));for(const area of areas)pen.stroke(area,pen.palette.accent)}function stripe(pen,bounds,colour=pen.
palette.accent){pen.faded(.7,()=>pen.fill(bounds,pen.palette.container));pen.fill(bounds,pen.hatch(colour));pen.stroke(bounds,colour,1.5)}function label(pen,text2,{x,y},align){const{accent:colour,container:halo}=pen.palette;pen.text(text2,pen.x(x),pen.y(y),{colour,halo,align,size:Math.min(pen.width,pen.height)<380?12:15})}function disc(pen,{
x,y},radius){const{context}=pen;context.fillStyle=pen.palette.accent;context.beginPath();context.arc(pen.x(x),pen.y(y),radius,0,2*Math.PI);context.fill()}function arrow(pen,from,to){const{context}=pen;const[x,y]=[pen.x(to.x),pen.y(to.y)];const angle=Math.atan2(y-pen.y(from.y),x-pen.x(from.x));Object.assign(context,{strokeStyle:pen.palette.ink,lineWidth:2});
context.beginPath();context.moveTo(pen.x(from.x),pen.y(from.y));context.lineTo(x,y);for(const turn of[-.45,.45]){context.moveTo(x-10*Math.cos(angle+turn),y-10*Math.sin(angle+turn));context.lineTo(x,y)}
context.stroke()}function grid(pen,side,count){pen.faded(.3,()=>{for(let line=1;line<count;line++){pen.stroke(box(line*side/count,0,0,side),pen.palette.ink);pen.stroke(box(0,line*side/count,side,0),pen.
palette.ink)}})}var HEAD_START=3;var FIRST_COLUMN=box(0,0,1/8,1/4);var COLUMN_DRAWINGS={main:{draw:(pen,picture)=>shade(pen,picture,picture.regions.map(({bounds})=>bounds))},firstColumn:{draw(pen){const{view,width,height,
palette}=pen;const everything=box(view.x,view.y,width*view.unit,height*view.unit);around(pen,[FIRST_COLUMN],()=>pen.fill(everything,palette.paper));pen.stroke(FIRST_COLUMN,palette.ink,1.5);pen.stroke(
{...FIRST_COLUMN,x:FIRST_COLUMN.width/2,width:0},palette.accent,1.5,[6,4])}},debt:{draw(pen,_2,{ledger}){for(const piece of ledger.missing){stripe(pen,piece);const{width,height}=pen.box(piece);if(width<
44||height<24)continue;const[{x,y},{unit}]=[centreOf(piece),pen.view];pen.fill(box(x-20*unit,y-10*unit,40*unit,20*unit),pen.palette.container);label(pen,"debt",{x,y})}}},credit:{draw(pen,_2,{ledger}){
for(const square of ledger.paying){pen.fill(square,pen.palette.data);pen.stroke(square,pen.palette.container)}const named2=ledger.paying[HEAD_START];if(named2?.y===FIRST_COLUMN.height&&pen.box(named2).
width>24){const[x,y]=[pen.x(named2.x)+4,pen.y(named2.y+named2.height)-12];pen.text("credit",x,y,{colour:pen.palette.data,halo:pen.palette.container,align:"left",size:14})}}},headStart:{draw(pen,{squares:squares2},{
ledger:{missing,paying}}){const[newest,first]=[missing.at(-1),paying.slice(0,HEAD_START)];if(!newest||boundsAt(squares2,HEAD_START-1).y!==FIRST_COLUMN.height)return;const row=union(first);pen.stroke(row,
pen.palette.ink,2.5);label(pen,"head start",{x:centreOf(row).x,y:row.y+row.height+12*pen.view.unit});arrow(pen,{x:row.x+row.width-row.height/2,y:row.y},{x:newest.x,y:centreOf(newest).y+newest.height/4})}},
lastBuffer:{draw:(pen,picture,{regions})=>shade(pen,picture,[regions.find(({name})=>name==="B4").bounds])},firstEnd:{draw(pen,picture,{regions}){const{bounds}=regions.find(({name})=>name==="E1");const onShelf=placedSquares(
picture).filter(({x,y})=>x<bounds.x&&y<bounds.height);const left=Math.max(bounds.x,...onShelf.map(({x,width})=>x+width));const strip=box(left,0,1-left,bounds.height);shade(pen,picture,[strip]);pen.stroke(
strip,pen.palette.accent,2.5)}}};function occupiedBricks({squares:squares2,count}){return Array.from({length:count},(_2,index)=>slotBounds(squares2,index*SQUARE)??[]).flat()}var largestBrick=({outlines})=>outlines?.find(({kind})=>kind===
"bound")?.bounds;function squareAroundLargest(picture){const largest=largestBrick(picture);return largest&&squareBounds(0,0,Math.max(largest.width,largest.height))}var CHOICES=[4,6];var GROWING_DRAWINGS={
bricks:{draw:(pen,picture)=>shade(pen,picture,occupiedBricks(picture))},largest:{draw(pen,picture){const largest=largestBrick(picture);if(largest)pen.stroke(largest,pen.palette.accent,2.5)}},around:{needs:squareAroundLargest,
draw(pen,picture){if(!picture.count)return;shade(pen,picture,[largestBrick(picture)]);pen.stroke(squareAroundLargest(picture),pen.palette.accent,2.5)}},gaps:{draw:(pen,picture)=>around(pen,placedSquares(
picture),()=>tint(pen,squareBounds(0,0,picture.side),.3))},sevenths:{draw(pen,{side,count,squares:squares2}){if(count*SQUARE<squares2.length)return;grid(pen,side,7);pen.stroke(squareBounds(0,0,side*4/
7),pen.palette.accent,2,[6,4])}},before:{draw(pen,picture){const earlier=placedSquares(picture).slice(0,-1);if(!earlier.length)return;const{width,height}=union(earlier);const side=Math.max(width,height);
pen.stroke(squareBounds(0,0,side),pen.palette.accent,2,[6,4]);label(pen,`side ${decimal(side)} before`,{x:side/2,y:side+12*pen.view.unit})}},level:{draw(pen,picture){const earlier=placedSquares(picture).
slice(0,-1);if(!earlier.length)return;const area=earlier.reduce((sum,{width})=>sum+width**2,0);pen.stroke(box(0,area/union(earlier).width,picture.side,0),pen.palette.data,3)}},choices:{draw(pen,picture){
placedSquares(picture).forEach(({x,y,width},index)=>{const name=CHOICES.includes(index+1)?x===y?"diagonal":"wall":index>5&&"last blow";if(name)pen.text(name,pen.x(x+width/2),pen.y(y+width/6),{colour:SQUARE_INK})})}},
oldGaps:{draw(pen,picture){const newest=occupiedBricks(picture).at(-1);for(const{kind,bounds}of picture.outlines??[])if(kind==="free"&&newest&&bounds.width*bounds.height<.9*newest.width*newest.height)
pen.faded(.35,()=>pen.fill(bounds,pen.palette.data))}}};var HALF=1/8;function closing(picture){const[square,before]=placedSquares(picture).toReversed();return square?.y&&before?{square,gap:before.x+before.width}:void 0}var spareTop=({x,y,width})=>box(x,y+HALF,
width,width-HALF);var SHELF_DRAWINGS={shelves:{draw(pen,picture){const heights=new Map;for(const{y,height}of placedSquares(picture))heights.set(y,Math.max(height,heights.get(y)??0));shade(pen,picture,
Array.from(heights,([y,height])=>box(0,y,1,height)))}},classes:{draw(pen){for(let k=0,top=1;k<5;k++,top/=2){pen.stroke(squareBounds(0,0,top),pen.palette.accent,1,[5,4]);if(k<3)label(pen,`class ${k}`,{
x:top*.97,y:top*.85},"right")}}},shelf:{draw:pen=>pen.stroke(box(0,0,1,2*HALF),pen.palette.ink,1.5)},band:{draw(pen){pen.faded(.55,()=>pen.fill(box(0,HALF,1,HALF),pen.palette.container));pen.stroke(box(
0,HALF,1,0),pen.palette.accent,1.5,[6,4])}},spareTop:{draw(pen,picture){const{square}=closing(picture)??{};if(!square)return;pen.stroke(box(1/2,2*HALF,1/2,2*HALF),pen.palette.ink,1.5);stripe(pen,spareTop(
square),pen.palette.data);label(pen,"spare top \u2192",{x:square.x-.02,y:centreOf(spareTop(square)).y},"right")}},charge:{draw(pen,picture){const{square,gap=0}=closing(picture)??{};if(!square)return;const onEnd=box(
gap,0,square.width-HALF,square.width);stripe(pen,onEnd,pen.palette.data);pen.stroke(box(1-HALF,0,0,2*HALF),pen.palette.ink,1.5,[2,3]);arrow(pen,{x:square.x+.01,y:centreOf(spareTop(square)).y},centreOf(
onEnd));label(pen,"end",{x:1-HALF/2,y:HALF/2})}},strips:{draw(pen,picture){for(const strip of ceilingStrips()){around(pen,placedSquares(picture),()=>pen.fill(strip,pen.hatch(pen.palette.accent)));pen.
stroke(strip,pen.palette.ink,2.5,[7,4])}}},outside:{draw:(pen,picture)=>around(pen,ceilingStrips(),()=>placedSquares(picture).forEach(it2=>stripe(pen,it2,pen.palette.data)))},chessboard:{draw(pen,{squares:squares2,
count,attempt}){if(attempt&&Number.isNaN(boundsAt(squares2,count-1).x))tint(pen,attempt);grid(pen,1,8)}},halves:{draw:pen=>pen.stroke(box(0,1/2,1,0),pen.palette.accent,2,[6,4])},missingTile:{draw(pen){
const tile=squareBounds(1/2,1/2,1/8);stripe(pen,tile);label(pen,"missing \u2192",{x:tile.x-.01,y:centreOf(tile).y},"right")}},counted:{draw(pen,picture,{regions}){const shelves=regions.filter(({kind})=>kind===
"main");const withoutEnds=shelves.map(({name,bounds,fills})=>{const end=name==="M4"?0:HALF;return{...bounds,x:bounds.x+(fills==="left"?end:0),width:bounds.width-end}});shade(pen,picture,withoutEnds)}}};var STAIRCASE_DRAWINGS={pebble:{needs:()=>box(-.6,0,.6,1),draw(pen,{squares:squares2,count}){const pebble=boundsAt(squares2,0);const{unit}=pen.view;if(!count)return;pen.ringIfTiny(pebble);label(pen,"p\
ebble",{x:-12*unit,y:Math.max(pebble.height/2,6*unit)},"right")}},diagonal:{draw(pen,{reasoning}){if(!reasoning)return;const{context,palette}=pen;const{width,height}=boardOf(reasoning.grid);const end=Math.
max(width,height);Object.assign(context,{strokeStyle:palette.accent,lineWidth:2});context.beginPath();context.moveTo(pen.x(0),pen.y(0));context.lineTo(pen.x(end),pen.y(end));context.stroke();pen.faded(
.3,()=>cellLines(reasoning.grid).forEach(line=>pen.stroke(line,palette.ink)))}},crossings:{draw(pen,{reasoning}){if(!reasoning)return;const{cellWidth,cellHeight,columns,rows}=reasoning.grid;const{width,
height}=boardOf(reasoning.grid);const gap=11*pen.view.unit;for(let line=1;line<=columns+rows;line++){const upright=line<=columns;const at2=upright?line*cellWidth:(columns+rows+1-line)*cellHeight;disc(
pen,{x:at2,y:at2},3.5);label(pen,String(line),upright?{x:at2,y:height+gap}:{x:width+1.3*gap,y:at2-gap/2})}}},coin:{needs:({reasoning})=>reasoning&&squareBounds(0,0,1.1*boardOf(reasoning.grid).height),
draw(pen,{reasoning}){if(!reasoning)return;const{cellWidth,cellHeight}=reasoning.grid;const{width,height}=boardOf(reasoning.grid);const coin=squareBounds(width-cellWidth,height-cellHeight,Math.max(cellWidth,
cellHeight)/2);pen.fill(coin,pen.palette.data);label(pen,"1 coin",{x:centreOf(coin).x,y:height+10*pen.view.unit})}}};var DRAWINGS={...SHELF_DRAWINGS,...COLUMN_DRAWINGS,...GROWING_DRAWINGS,...STAIRCASE_DRAWINGS};var HEAD_FORMS={number:["whole number"],about:["text"]};var PAGE_FORMS={step:["whole number"],extra:["yes"],algorithm:["algorithm"],sides:["sides"],slider:["label","above","up to","first value"],option:[
"label","value"],game:["corners"],from:["count"],regions:["regions"],hide:["hidden parts"],withhold:["hidden parts"],view:["x","y","width","height"],room:["side"],draw:["drawings"],reveal:["drawings"],
dot:["x","y","text"],note:["x","y","text"],live:["sentence"],bar:["label","measure","value of a full bar?"],mark:["label","measure or number"],goal:["condition"],if:["condition","reply"],show:["value"],
right:["text"],count:["label"],tap:["label"],pay:["yes"],proof:["yes"],next:["side"],spot:["label","x","y","why it is wrong?"],target:["side"],most:["whole number"],class:["integer"],start:["value"],hint:[
"text"]};var REPEATABLE=["option","dot","note","if","spot"];var HIDDEN_PARTS=["live","refusal","outlines","grid","prices","list","places","bank","need","labels"];var COMPARISON=/^\w+ (<|<=|=|>=|>) \S+$/;
var splitAt=(separator,text2)=>text2.split(separator).map(part=>part.trim());function unknown(what,names,known6){const name=names.find(each=>!known6.includes(each));return name===void 0?void 0:`There \
is no ${what} \u201C${name}\u201D. Choose from ${known6.join(", ")}.`}var unless=(pattern,what)=>text2=>pattern.test(text2)?void 0:`\u201C${text2}\u201D is not ${what}.`;var PART_FAULTS={"whole number":unless(
/^[1-9]\d{0,8}$/,"a whole number from 1 up"),count:unless(/^\d{1,9}$/,"a number of squares"),integer:unless(/^-?\d{1,9}$/,"a whole number"),yes:unless(/^yes$/,"\u201Cyes\u201D, which is the only value of this s\
etting"),condition:text2=>text2.split(" and ").map(unless(COMPARISON,"a condition, such as \u201Cfull <= 3/7\u201D. Compare with <, <=, =, >= or >")).find(Boolean),drawings:text2=>unknown("drawing",splitAt(
",",text2),Object.keys(DRAWINGS)),"hidden parts":text2=>unknown("part to hide",splitAt(",",text2),HIDDEN_PARTS)};function readSetting(text2,line,forms){const[,name,value=""]=/^(\w+):[ \t]*(.*)$/.exec(
text2)??[];if(!name)fail(line,"A setting is one line, such as \u201C- step: 1\u201D. A blank line ends the list.");const stranger=unknown("setting",[name],Object.keys(forms));if(stranger)fail(line,stranger);
const form=forms[name];const parts=form.length>1?splitAt("|",value):[value];const least=form.filter(part=>!part.endsWith("?")).length;if(parts.length<least||parts.length>form.length||parts.includes(""))
fail(line,`\u201C${name}\u201D takes the form \u201C${form.join(" | ").replace(/(\| [^|]*)\?$/,"[$1]")}\u201D.`);const fault=parts.map((part,index)=>PART_FAULTS[form[index]]?.(part)).find(Boolean);if(fault)
fail(line,fault);return{name,value,parts,line}}function readSettings(items,forms){const settings=items.map(({text:text2,line})=>readSetting(text2.trim(),line,forms));for(const{name,line}of settings){const first=settings.
find(other=>other.name===name);if(first.line<line&&!REPEATABLE.includes(name))fail(line,`\u201C${name}\u201D is set already, on line ${first.line}.`)}return settings}var KINDS={target:"build",spot:"predict",tap:"tap",pay:"pay",count:"count",proof:"proof"};var NEEDED={find:["goal","show"],stop:["goal","show"],count:["goal","show"],tap:[],pay:[],proof:[],predict:["n\
ext"],build:["most","show"]};var MOST_CHOICES=6;function withLines(tokens,firstLine){let next=firstLine;return tokens.map(token=>{const line=next;next+=token.raw.split("\n").length-1;return{...token,line}})}
function outlineOf(text2){const tokens=withLines(blockTokens(text2),1);const open2=[];for(const token of tokens.filter(({type})=>type!=="space")){const depth=token.type==="heading"?token.depth:0;if(open2.
length?depth===1:depth!==1)fail(token.line,"A lesson has one title, such as \u201C# Shelves\u201D, and begins with it.");if(token.type!=="heading"){open2.at(-1).body.push(token);continue}if(!token.text)
fail(token.line,"This heading is empty.");if(depth>Math.min(open2.length+1,3))fail(token.line,"A heading here must be \u201C##\u201D for a page, or \u201C###\u201D for a section of a page.");const section={
...token,body:[],subsections:[]};open2[depth-2]?.subsections.push(section);open2.splice(depth-1,Infinity,section)}return open2[0]??fail(1,"The file is empty.")}function settingsOf({body},forms){const[
list,...rest]=body;return list?.type==="list"?[readSettings(withLines(list.items,list.line),forms),rest]:[[],body]}function blocksOf(body){return body.map(token=>token.type==="paragraph"||token.type===
"table"||token.type==="html"?token:fail(token.line,`The text may have paragraphs and tables, but Markdown reads this as \u201C${token.type}\u201D.`))}function kindOf(written2){const[first,...others]=written2.
filter(({name})=>name in KINDS);const clash=others.find(({name})=>name!==first.name);if(clash)fail(clash.line,`A page asks one question, so \u201C${clash.name}\u201D cannot go with \u201C${first.name}\
\u201D.`);if(first)return KINDS[first.name];return written2.some(({name})=>name==="slider"||name==="option")?"find":"stop"}function checkQuestion({kind,settings,written:written2,line}){const missing=[
"step","algorithm"].find(name=>!settings[name]);if(missing)fail(line,`This page has no \u201C${missing}\u201D.`);const needed=NEEDED[kind].find(name=>!settings[name]);if(needed)fail(line,`This page is\
 of the kind ${kind}, which needs \u201C${needed}\u201D.`);const{slider,option}=settings;for(const{name,value,line:at2}of written2){if(name==="option"&&slider)fail(at2,"A page has a slider or options,\
 but not both.");if(name==="game"&&!option)fail(at2,"A game needs options, which give its further moves.");if((name==="algorithm"||name==="sides")&&value.includes("$")&&!slider&&!option)fail(at2,"\u201C$\u201D \
stands for the value of a slider or an option, and this page has neither.")}const choices=written2.filter(({name})=>name==="spot");if(choices.length>MOST_CHOICES)fail(choices[MOST_CHOICES].line,`A pag\
e may have at most ${MOST_CHOICES} choices.`);const right=choices.filter(({name,parts})=>parts.length<PAGE_FORMS[name].length);if(choices[0]&&right.length!==1)fail((right[1]??choices[0]).line,"Exactly\
 one choice must be right. Every other says why it is wrong.")}function readPage(section,isExercise){const{text:heading,line,subsections}=section;const[written2,ask]=settingsOf(section,PAGE_FORMS);const[
why,...asides]=subsections;if(!ask.length)fail(line,"This page has no question. Write it as a paragraph after the settings.");if(why?.text!=="Why")fail(why?.line??line,"\u201C### Why\u201D must follow the quest\
ion of every page.");const empty=subsections.find(({body})=>!body.length);if(empty)fail(empty.line,`\u201C${empty.text}\u201D has no text.`);const settings=Object.fromEntries(written2.map(({name,value})=>[
name,value]));const page={step:Number(settings.step),heading,line,kind:kindOf(written2),isExercise,written:written2,settings,rows:name=>written2.filter(setting2=>setting2.name===name).map(({parts})=>parts),
list:name=>settings[name]?splitAt(",",settings[name]):[],ask:blocksOf(ask),why:blocksOf(why.body),asides:asides.map(({text:text2,body})=>({heading:text2,paragraphs:blocksOf(body)}))};checkQuestion(page);
return page}function checkPages(pages){for(const page of pages){const line=lineOf(page,"step");const first=pages.find(({step})=>step===page.step);if(first!==page)fail(line,`The page on line ${first.line}\
 has step ${page.step} already.`);if(page===pages[0]&&page.step!==1)fail(line,"The first page must have step 1.");if(page.isExercise&&!isMarked(page))fail(page.line,`The last page is the exercise, so \
its kind must be predict or build, not ${page.kind}.`)}}var lineOf=({written:written2,line},name)=>written2.find(setting2=>setting2.name===name)?.line??line;function headOf(id,outline){const[written2,
[stray]]=settingsOf(outline,HEAD_FORMS);if(stray)fail(stray.line,"Only the lesson's settings may stand between its title and its first page.");const valueOf2=name=>written2.find(setting2=>setting2.name===
name)?.value??fail(outline.line,`The list under the title has no \u201C${name}\u201D.`);return{id,number:Number(valueOf2("number")),title:outline.text,about:valueOf2("about")}}function readHead(id,text2){
return inFile(id,()=>headOf(id,outlineOf(text2.split("\n## ",1)[0])))}function readLesson(id,text2){return inFile(id,()=>{const outline=outlineOf(text2);const head=headOf(id,outline);const{subsections,
line}=outline;if(!subsections.length)fail(line,"This lesson has no page. Each \u201C##\u201D heading starts one.");const pages=subsections.map(section=>readPage(section,section===subsections.at(-1)));
checkPages(pages);return{...head,pages}})}function checkMeasure(timeline,name){try{timeline.measure(timeline.length,name)}catch(error){const[,known6]=/expected one of (.*)/.exec(causeOf(error))??[];throw known6?new Error(`There is no measure \
\u201C${name}\u201D. Choose from ${known6.replaceAll("`","")}.`):error}}function checkParts({name,parts},{page,recording:{timeline}}){const measure=text2=>checkMeasure(timeline,text2);parts.forEach((text2,index)=>{
switch(PAGE_FORMS[name][index]){case"x":case"y":return approxAmount(text2);case"side":case"width":case"height":case"value of a full bar?":return sideValue(text2);case"count":if(Number(text2)>timeline.
length)throw new Error(`The run has only ${timeline.length} squares.`);return;case"regions":for(const start of page.list(name))if(!timeline.regions().some(region=>region.name.startsWith(start)))throw new Error(
`This run has no region whose name begins with \u201C${start}\u201D.`);return;case"measure":return measure(text2);case"measure or number":return/^\d/.test(text2)?approxAmount(text2):measure(text2);case"\
sentence":return Array.from(text2.matchAll(/\{(.*?)\}/g),([,inBraces])=>measure(inBraces));case"condition":for(const[measured,,bound]of text2.split(" and ").map(each=>each.split(" "))){measure(measured);
if(bound!=="$"||page.kind!=="count")approxAmount(bound)}}})}function checkRuns(page){const{algorithm="",game}=page.settings;const first=firstInput(page);const options=page.written.filter(({name})=>name===
"option");const pack2=input=>Experiment.briefly(page,input,()=>{});if(algorithm==="$"&&options.length)for(const{parts,line}of options)atLine(line,()=>findAlgorithm(parts[1]));else atLine(lineOf(page,"\
algorithm"),()=>findAlgorithm(algorithm));const[,above,upTo,value]=page.rows("slider")[0]??[];if(above)atLine(lineOf(page,"slider"),()=>{if(!sliderHolds(above,upTo,value))throw new Error(`The first va\
lue must be a side above ${above} and up to ${upTo}.`);stopsOf(page)});atLine(lineOf(page,"sides"),()=>pack2(page.kind==="build"?"":first));atLine(lineOf(page,"start"),()=>pack2(first));if(game)atLine(
lineOf(page,"game"),()=>play(game));for(const{parts,line}of options)atLine(line,()=>game?play(`${game} ${parts[1]}`):pack2(parts[1]))}function isRight(page,input){return Experiment.briefly(page,input,
experiment=>{if(page.kind==="build"||page.kind==="predict")return experiment.mark().right;if(page.kind!=="stop")return experiment.judge().right;return Number(input)<=experiment.recording.length&&experiment.
judge(Number(input)).right})}function checkAnswers(page){const{kind,written:written2}=page;for(const{name,value,parts,line}of written2){if(name==="spot"){const lands=atLine(line,()=>isRight(page,parts[0]));
if(lands&&parts[3])fail(line,"The square lands here, but this line says why it does not.");if(!lands&&!parts[3])fail(line,"The square does not land here.")}if(name!=="show")continue;if(kind==="stop"?!/^\d+$/.
test(value):!accepts(page,value))fail(line,`The reader cannot choose \u201C${value}\u201D on this page.`);if(kind!=="tap"&&kind!=="proof"&&!atLine(line,()=>isRight(page,value)))fail(line,`\u201C${value}\
\u201D is not a right answer to this page's question.`)}}function checkLesson(id,text2){const lesson=readLesson(id,text2);inFile(id,()=>{for(const page of lesson.pages){checkRuns(page);Experiment.briefly(
page,firstInput(page),experiment=>{for(const setting2 of page.written)atLine(setting2.line,()=>checkParts(setting2,experiment))});checkAnswers(page)}});return lesson}var checkCommand={name:"check",summary:"check a problem file, and score a play of it or find the best one",help:()=>`Usage: squarely check FILE [--moves SIDES] [--json]

A problem is a task for the adversary, such as a level or a hand of squares, as one JSON file.
This says which field is wrong, if any is, and then finds the best play that it can. For a
hand of up to eight squares it tries every order, so no play is better.
A file that ends in .md is checked as a lesson instead, and a fault is named with its line.

  --moves SIDES   score this play instead, such as "3, 2, 3, 4"
  --json          print the result as JSON

The exit code is 2 if the file is faulty or the moves are not allowed.`,async run(given){const{values,positionals}=readArguments(given,{moves:{type:"string"},json:{type:"boolean"}});const[path,extra]=positionals;
if(path===void 0)throw new UsageError("Name a problem file.");if(extra!==void 0)throw new UsageError(`It checks one file, so "${extra}" is one too many.`);if(path.endsWith(".md")){if(values.moves!==void 0||
values.json)throw new UsageError("A lesson is checked without options.");const{title,pages}=checkLesson(basename(path,".md"),await readText(path));print(`${title}
Its ${pages.length} pages have no fault.`);return EXIT.fine}const problem=problemIn(path,await readText(path));const{game,moves,orders,winning}=values.moves===void 0?bestPlay(problem.id):{...played(problem,
values.moves),orders:void 0,winning:void 0};if(values.json)print(JSON.stringify({score:game.score?.exact,stars:game.stars,moves,orders,winning}));else{const how=values.moves===void 0?orders?"The best \
play":"The best play found":"The play";print(`${problem.file.title}
${how}: ${moves||"none"}
${scoreInWords(problem,game)}`);if(orders)print(`Every star is earned by ${whole(winning)} of the hand's ${whole(orders)} orders.`)}return EXIT.fine}};function problemIn(path,text2){try{if(!text2.includes(
"{"))throw new Error("A problem must be JSON, and this is not.");return readProblem(text2)}catch(error){throw fileError("read",path,error)}}function played({id,hand:hand2},moves){const game=judgeLevel(
id,moves);if(hand2.length&&game.left)throw new Error(`A hand must be sent whole, and these moves leave out ${game.left} of its ${hand2.length} squares.`);return{game,moves:game.moves}}function scoreInWords({
goal,stars:targets},{score,stars}){const earned=`${stars} of ${targets.length} ${targets.length===1?"star":"stars"}`;if(!score)return`It has no score, and earns ${earned}.`;const about=/^\d+$/.test(score.
exact)?"":`, about ${decimal(score.approx,6)}`;return`Its score (${goal}) is ${score.exact}${about}, and it earns ${earned}.`}import{existsSync}from"node:fs";import{readdir}from"node:fs/promises";import{join,resolve}from"node:path";var Match=class _Match{constructor(setup,moves){this.setup=setup;this.moves=moves;this.squares=[];this.view=this.ask(game=>{for(let square;square=game.square(this.squares.length);)this.squares.push(square);
return game.view()});const{container,rival,ending}=this.view;const placed=this.squares.map(({x,y,side})=>({x:x?.approx??NaN,y:y?.approx??NaN,side:side.approx}));this.picture={...pictureOf(placed,container.
approx,!this.isStream),sideLabel:rounded(container.approx),final:true,wholeRun:{name:"Your packing",length:moves.length,marks:[],at:step=>this.after(step)}};if(rival)this.beside=rivalsPacking(rival);else if(ending?.
cause.kind==="outguessed")this.beside=bestPacking(ending.cause.side,ending.cause.squares)}after(count){const{picture,view}=new _Match(this.setup,this.moves.slice(0,count));return{picture,density:view.
density.approx}}get isStream(){return this.setup.level==="stream"}get over(){return!this.view.next}ask(question){const{level,algorithm="",seed=0}=this.setup;const game=new Game(level,algorithm,seed,this.
moves.join(" "));try{return question(game)}finally{game.free()}}beats(other){if(this.over&&other.over)return this.compare(other)>0;return!other.over&&(this.over||this.moves.length>other.moves.length)}compare(other){
return this.ask(mine=>other.ask(theirs=>mine.compare(theirs)))}};function rivalsPacking(rival){const{algorithm,container,sides}=rival;const recording=new Recording(algorithm,container);if(sides.length)
recording.timeline.queue(sides.join(" "));recording.timeline.advance(Infinity);recording.refresh();const frame=recording.timeline.frame(recording.length);const{squares:squares2,count,side,shelves}=recording.
picture(frame);recording.free();const placed=Array.from({length:count},(_2,index)=>cornerAndSide(boundsAt(squares2,index)));const{name}=recording.algorithm;const at2=step=>{const earlier=rivalsPacking(
{...rival,sides:sides.slice(0,step)});return{picture:earlier.picture,density:earlier.frame.density.approx}};const wholeRun={name,length:count,marks:[],at:at2};return{name,frame,picture:{...pictureOf(placed,
side,false),final:true,shelves,wholeRun}}}function bestPacking(side,squares2){return{name:"With hindsight",picture:{...pictureOf(squares2.map(cornerAndSide),side,false),final:true}}}var cornerAndSide=({
x,y,width})=>({x,y,side:width});var splitMoves=(text2="")=>text2.match(/\S+/g)??[];var gameId=({level,seed})=>seed===void 0?level:`${level}-${seed}`;var gameKey=({level,seed,algorithm})=>algorithm?`ga\
me.${level}.${seed}.${algorithm}`:`game.${level}`;var Store=class{constructor(open2){this.open=open2}read(key){try{return this.open().getItem(key)??void 0}catch{return void 0}}write(key,text2){try{if(text2===void 0)this.open().removeItem(key);else this.
open().setItem(key,text2);return void 0}catch(error){return error.name==="QuotaExceededError"?"full":"blocked"}}keys(){try{const storage=this.open();return Array.from({length:storage.length},(_2,index)=>storage.
key(index))}catch{return[]}}};var browserStore=new Store(()=>localStorage);var tabStore=new Store(()=>sessionStorage);function fieldsOf(value){return value&&typeof value==="object"&&!Array.isArray(value)?value:{}}function parsed(text2){try{return JSON.parse(text2??"")}catch{return void 0}}var WORKING="squarely-working";var workEvents=new EventTarget;var student=tabStore.read(WORKING);var known3;function allLevels(){if(!known3){known3=[];for(let level;level=levelAt(known3.length);)known3.push(level)}return known3}var numberOf=level=>allLevels().indexOf(level)+1;function wordsOf({file}){const{title,text:text2="",hints,words,shows}=file;return{...shows,...words,title,goal:text2,nudge:hints?.nudge??"",clue:hints?.clue,answer:hints?.answer??"",missed:words?.missed??
"",account:words?.account??"",findings:shows?.findings??[]}}var starTargets=({stars})=>stars.map(target=>sideValue(target).approx);function written({goal},score,moreDigits=0){return goal==="ratio"||goal==="side"?score.toFixed(2+moreDigits):`${(100*score).toFixed(
1+moreDigits)}\u202F%`}function showNumber(level,number,moreDigits=0){return written(level,number,moreDigits)+(level.goal==="density"?" full":"")}function showScore(level,{score,stars}){if(!score)return level.goal==="refusal"?"All fit":"\u2013";const missed=starTargets(level)[stars];const differs=more=>missed===void 0||written(level,score.approx,
more)!==written(level,missed,more);return showNumber(level,score.approx,[0,1,2,3].find(differs)??4)}var adversary_default="# The adversary\n\n- number: 8\n- about: Why no algorithm can keep a container that grows more than 3/7 full.\n\n## Squares that leave no choice\n\n- step: 1\n- algorithm: dynamic-greed\
y\n- sides: 1 x 3, 2, 3 x 2, 6, 9 x 2, 18\n- from: 4\n- withhold: live\n- reveal: gaps\n- tap: Play two more rounds\n\nCould a cleverer packer keep a growing container nearly full? Meet the **adversary**, wh\
o sees each move before choosing the next square.\n\nIn each round it sends two squares as large as the container, and then one twice that size. This packer tucks the big one between the two, on the **d\
iagonal**.\n\nThe picture shows the first round. Play on, and watch the gaps that each round leaves.\n\n### Why\n\nA round triples the side, so the container has 9 parts where it had 1. Of the 8 new parts, \
the squares fill 1 + 1 + 4 = 6. The other 2 are gaps, too small for all later squares.\n\nSo all new room is 6 of 8 full, and the container sinks towards **3/4**: first 7/9, then 61/81. That is not bad,\
 but the adversary has one more square.\n\n## The last blow\n\n- step: 2\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2, 3 x 2, 6, $\n- slider: Last side | 4 | 12 | 4.4\n- room: 21\n- draw: before\n- reveal: l\
evel\n- goal: full <= 0.43\n- if: last < 6.5 | A larger square would stretch the container more than it fills it.\n- if: last > 6.5 | This square is so large that it fills much of the new room itself.\n- \
show: 6.78\n\nNow you are the adversary. After two rounds, the squares lie within the dashed line. Your last square fits in no gap, so it must go outside, and the container grows.\n\nFind the side that le\
aves the container emptiest.\n\n### Why\n\nImagine the old squares melted down. They would reach the blue line, at about 3/4 of 9. Your square stands beside them, in a strip as tall as the container.\n\nEnl\
arge it a little, and the room that you add is as full as that strip. While your square is below the line, its strip is the emptier part, so the average falls. Above the line, it rises.\n\nSo the worst \
square just reaches the line. Its side is **the old side times how full the container was**.\n\n## Count what is left\n\n- step: 101\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2, 3 x 2, 6, 6.75\n- draw: s\
evenths\n- note: 3.4 | 7.9 | 12\n- note: 10.1 | 5.6 | 9\n- count: Tiles\n- goal: cells = $\n- if: cells > $ | There are more. Add the last square's tiles to those of the old squares.\n- if: cells < $ | Ther\
e are fewer. The old squares fill only 3/4 of their 16 tiles.\n- show: 21\n\nHere is that last blow under a grid of 7 by 7 **tiles**. The old container, dashed, measures 4 by 4 tiles and is about 3/4 ful\
l.\n\nHow many of the 49 tiles do all the squares fill, as a whole number?\n\n### Why\n\nThe old squares fill 12 tiles, and the last one fills 9. That is 21 of 49, or **3/7**, which is 42.9 %.\n\nNo packer co\
uld place it better. It fits in no gap, and the floor and the left wall never move, so it must go beside the old squares or on top.\n\n## Is the wall a way out?\n\n- step: 102\n- algorithm: dynamic-greedy\n\
- game: 0,0 1,0 0,1 2,0\n- option: Not yet placed | 0,2\n- option: On the diagonal | 0,2 2,2 6,0\n- option: Along the wall | 0,2 4,0\n- room: 10.5\n- draw: choices\n- show: 0,2 4,0\n- tap: Is there no way ou\
t?\n\nNow you are the packer, and have avoided the diagonal: square 4 went along a **wall**, here the floor. The adversary sent that size once more. Next comes square 6, which is twice as large.\n\nTry bo\
th places for square 6. Does either keep you above 3/7, or 42.9 %?\n\n### Why\n\nNeither place helps. A big square must get past the earlier ones, either on the diagonal or along a wall. A place further o\
ut only stretches the container more. That leaves a packer three plans.\n\n**Always the diagonal** tends to 3/4 full, and the last blow makes that 3/7.\n\n**The wall first, then the diagonal** is 3/4 full\
 too, and meets the same blow.\n\n**The wall in any later round** loses at once. Here the squares cover 27 of 64, less than 3/7.\n\nSo **no packer with fixed rules can promise more than 3/7**. The argumen\
t does not cover a packer that rolls dice.\n\n### The paper's words, and its 2/3\n\nThe paper and the game in Be the packer call the diagonal the centre, and the wall a corner. The paper follows a packer \
that always chooses the wall, and measures only at the end of each round, when the container is fullest. That figure sinks towards 2/3. But a promise must hold after every square, so our game stops mu\
ch sooner.\n\n## A longer side, too\n\n- step: 3\n- algorithm: dynamic-greedy\n- sides: $\n- option: Big one last | 1 x 4, 2\n- option: Big one first | 2, 1 x 4\n- dot: 2 | 2 | (2, 2)\n- live: The container's s\
ide is {side}\n- show: 1 x 4, 2\n- tap: Why not leave room?\n\nTry both orders of these five squares. Side 3 is enough, but with the big one last, this packer needs side 4.\n\nSwitch between the two orders.\
 A cleverer packer might leave room for the big one.\n\n### Why\n\nThe adversary sends four squares of side 1. If the packer spreads them out to side 3, the adversary stops and has won, since 2 was possib\
le.\n\nOtherwise one of them covers the spot just below and left of the dot, as here. Then comes the big square, which needs that spot in any container smaller than 4.\n\nSo every packer with fixed rules \
can be forced to at least **4/3** times the best side.\n\n## What is known, and what is open\n\n- step: 4\n- algorithm: $\n- sides: 0.18 x 30\n- option: Brick | brick\n- option: Recursive Shelf | recursive-sh\
elf\n- option: Hybrid Shelf | hybrid-shelf\n- hide: refusal\n- live: Area sent at the refusal: {sent}\n- goal: refusal > 0.6\n- if: refusal <= 0.6 | Another packer takes more of these squares.\n- right: Hyb\
rid Shelf holds out longest.\n- show: hybrid-shelf\n\nBack in the fixed container, three packers get equal squares until they refuse one. You know two. The third, Brian Brubach's **Hybrid Shelf**, came a\
fter the paper, and fills several shelves at an even pace.\n\nThe picture shows the squares that fitted. You may see room for more, but the rules do not use it.\n\nWhich packer takes the most squares?\n\n##\
# Why\n\nHybrid Shelf also has the best promise that we found. Between the last two rows of each table, nobody knows what is possible.\n\n| Fixed container         | Promise |\n| ----------------------- | \
------- |\n| Brick                   | 5/16    |\n| Recursive Shelf, mended | 11/32   |\n| Hybrid Shelf            | 2/5     |\n| No packer can beat      | 1/2     |\n\n| Growing container              | Ho\
w full | Times the best side |\n| ------------------------------ | -------- | ------------------- |\n| Dynamic Brick                  | 1/8      | 2\u221A2                 |\n| Dynamic Staircase, in lesson 9 \
| 1/5      | \u221A5                  |\n| No fixed rules can beat        | 3/7      | 4/3                 |\n\n### Other results\n\nIn a fixed container, Han, Iwama and Zhang reached 1/3, and Brubach's first p\
acker 3/8. For Dynamic Brick, Abrahamsen and Beretta report at most 6 times the best area, and so \u221A6 times the best side.\n\n## Strike the last blow\n\n- step: 5\n- algorithm: dynamic-greedy\n- sides: 1 x 3\
, 2\n- start: 1.2\n- target: 7/16\n- most: 1\n- draw: before\n- hint: The worst side is the old side times how full the container was. Work that out as a fraction.\n- show: 7/3\n\nBefore your square, this con\
tainer has side 3 and is 7/9 full. The worst square leaves it exactly 7/16 full, which is 43.75 %.\n\nFind that square. No decimal is exact enough, so type a fraction.\n\n### Why\n\n7/9 of 3 is 7/3, the onl\
y side that gets there. More rounds before the blow would bring 7/16 down towards 3/7. You can face this adversary yourself in Be the packer.\n";var bricks_default="# Bricks and 5/16\n\n- number: 6\n- about: An algorithm that halves its space again and again, like a sheet of paper.\n\n## A shape that survives halving\n\n- step: 1\n- algorithm: brick\n-\
 sides: 0.33, 0.23, 0.2, 0.16, 0.11, 0.3, 0.08, 0.15, 0.05\n- withhold: outlines\n- tap: Show the halves\n\nHere is a simpler way to pack. Each square gets a hatched rectangle of its own, which the packer\
 makes by halving a larger one, again and again.\n\nThat works best if the halves have the same shape as the whole. A square will not do, since its halves are long. A sheet of A4 paper will.\n\n### Why\n\nT\
he long side of such a sheet is \u221A2 times its short side, about 1.4 times. We call a rectangle of this shape a **brick**. Halve a brick, and you get two smaller bricks.\n\nA square takes the smallest emp\
ty brick that holds it, and halves that for as long as it still fits.\n\n## The leftovers\n\n- step: 101\n- algorithm: brick\n- sides: 0.04 x 3, 0.06, 0.04 x 2, 0.08, 0.04\n- regions: D1\n- view: 0 | 0.74 | 0\
.36 | 0.26\n- from: 1\n- tap: Send the rest\n\nEach halving leaves one half empty. That is a **free brick**, drawn dashed. Here is one brick, named D1, close up.\n\nPull the handle to send squares, and look\
 for two free bricks of the same size.\n\n### Why\n\nThere never are two. The packer halves a brick only when no smaller free brick will do. So inside D1, or any brick that it starts with, it never makes \
a second free brick of one size.\n\nEach size is half the one before, so all smaller leftovers together are less than the next larger brick. Little room is lost this way.\n\n## How much of a brick is wast\
ed?\n\n- step: 2\n- algorithm: brick\n- sides: $\n- slider: Side | 1/4 | 0.7 | 0.45\n- draw: bricks\n- hide: outlines\n- bar: Share of its brick | squaresInBricks\n- goal: squaresInBricks <= 0.37\n- if: squares\
InBricks > 0.6 | That is a snug fit. What happens when the square grows a little too large for this brick?\n- if: squaresInBricks > 0.37 | A square can fill less of its brick than that.\n- show: 1/2+eps\
\n\nThe rest of a square's brick is lost, since no other square may use it.\n\nFind a side that fills as little of its brick as possible.\n\n### Why\n\nAt best a square is as wide as its brick, and fills 1/\u221A2\
 of it, or 70.7 %. A hair larger, it needs a brick of twice the area, and so fills half as much.\n\nThat is the worst case: every square fills more than **1/(2\u221A2)** of its brick, or 35.4 %.\n\n## Two deco\
ys\n\n- step: 3\n- algorithm: brick\n- sides: $, 0.65\n- slider: Side of square 1 | 0.1 | 0.35 | 0.2\n- regions: B, D\n- goal: refused = 1\n- if: refused = 0 | Both squares still fit. Make square 1 larger.\n- \
show: 0.26\n\nThis container is divided into the big brick B and two small ones, D1 and D2. Square 2 needs all of B.\n\nChange square 1 so that square 2 is refused.\n\n### Why\n\nOne square in B spoils it for\
 every side above 1/2. So the packer tries D1 and D2 first, and cuts B only when it must. Above side 1/4, it must.\n\nJanuszewski and Lassak proved in 1997 that this packer can promise **5/16**. That is\
 a little less than 11/32, but the rule is far simpler.\n\n## Show that 5/16 is the limit\n\n- step: 4\n- algorithm: brick\n- start: 0.2, 0.6\n- target: 0.32\n- most: 2\n- regions: B, D\n- hint: First send the \
smallest square that D1 cannot take. Then send the smallest that needs all of B.\n- show: 0.251, 0.501\n\nThe promise of 5/16 is 31.3 % of the container. Could this packer promise more?\n\nMake it refuse o\
ne of 2 squares that together cover at most 32.0 %.\n\n### Why\n\nA side just above 1/4 cuts B, and one just above 1/2 needs it whole. Their areas come as close as you like to 1/16 + 1/4 = 5/16, so this p\
acker can promise no more.\n";var buffers_default="# Small squares\n\n- number: 4\n- about: How the algorithm Recursive Shelf packs small squares, and makes up for the gaps.\n\n## Room for the tiniest\n\n- step: 1\n- algorithm: recursive-\
shelf\n- sides: 0.2, 0.1 x 3, 0.05 x 7, 0.15, 0.025 x 15, 0.09 x 2, 0.05 x 8, 0.14\n- regions: M\n- from: 1\n- draw: main\n- tap: Send the small ones\n\nRecursive Shelf has four shelves for small squares, M1\
 to M4. They are tinted here, and form its **main area**. They are the right height for class 2. But there are endlessly many smaller classes, and each wants to keep to itself.\n\nA long shelf for each \
class would waste too much, since a single speck could claim one. Send them, and see what I do instead.\n\n### Why\n\nA smaller class cuts a **column** off the shelf, just wide enough for its squares, and\
 fills it upwards like a shelf on end. Then it cuts the next. Shelves within shelves: that is what \u201Crecursive\u201D means here.\n\nA few squares went above the bottom shelf instead. You will soon see why.\n\n#\
# A column falls short\n\n- step: 101\n- algorithm: recursive-shelf\n- sides: $ x 7\n- slider: Side | 1/16 | 1/8 | 0.1\n- view: 0 | 0 | 1/8 | 1/4\n- draw: debt, firstColumn\n- hide: labels\n- bar: The column i\
s filled | columnFull\n- mark: Half | 1/2\n- goal: columnFull <= 0.4\n- if: columnFull >= 1/2 | This column is at least half full. Try another side.\n- if: columnFull < 1/2 | Now it is less than half full\
, and it can get lower still.\n- show: 1/16+eps\n\nHere is one column of class 3, close up. We want every column at least half full, as if the squares filled all of it left of the dashed line. Any area t\
hat it lacks is its **debt**, in orange stripes.\n\nFind the side at which the squares fill the least of the column.\n\n### Why\n\nJust above 1/16, four squares would fill half of the column, but only three\
 fit.\n\nSo at worst, a finished column owes the area of **one such square**.\n\n## Somebody has to pay\n\n- step: 102\n- algorithm: recursive-shelf\n- sides: 1/16+eps x 15\n- view: 0 | 0 | 0.52 | 0.39\n- draw:\
 debt\n- pay: yes\n- right: Every debt is paid.\n\nThree columns are finished, and each owes one square. Nobody has counted the gold squares above them yet. Drag one into each striped debt.\n\n### Why\n\nNow \
every column counts as half full. Nothing really moves: this is only a way of counting.\n\nThe strip above the shelf is a **buffer**, and is no part of the main area. Its squares are **credit**, and one\
 square of credit pays for one column.\n\nSo as soon as a new column has its first square, the packer sends the next one to the buffer. It skips that only when it has enough credit already.\n\n## Pay firs\
t\n\n- step: 2\n- algorithm: recursive-shelf\n- sides: $ x 12\n- slider: Side | 1/32 | 1/8 | 0.07\n- regions: B1, A\n- view: 0 | 0 | 0.52 | 0.51\n- draw: debt, credit\n- reveal: headStart\n- live: The debt uses\
 {debtOverCredit} of the credit\n- goal: debtOverCredit >= 0.9\n- if: last <= 1/16 | Some credit is still unused. These squares pay into A. Try those that pay into B1.\n- if: last > 1/16 | Some credit is\
 still unused. Which squares left a column with the most debt?\n- show: 1/16+eps\n- bar: Debt | debt | 0.05\n- mark: Credit | credit\n\nThe buffer that you just met is named **B1**, and serves class 3. Sma\
ller classes begin in another, named **A**.\n\nThe packer sends the very first squares to a buffer, before any column exists. Is that too careful?\n\nFind a side at which the debt uses up at least 90 % of\
 the credit.\n\n### Why\n\nJust above 1/16, every bit of credit is needed. The newest column owes most: with one square in it, it lacks three, and no more squares of its class may ever come.\n\nSo class 3 b\
egins with a **head start** of three squares in the buffer. Only one column of a class is unfinished at a time, so the same three serve each new column in turn.\n\n## Scraps pay too\n\n- step: 103\n- algor\
ithm: recursive-shelf\n- sides: 0.22 x 4, 0.08 x 15\n- regions: M1, M2, B1\n- view: 0 | 0 | 1 | 0.51\n- from: 8\n- draw: credit\n- reveal: firstEnd\n- goal: squares = 12\n- if: squares < 12 | So far, all cred\
it is in the buffer B1. Step further.\n- if: squares > 12 | It has happened already. Step back to the first such square.\n- show: 12\n\nThe buffers should stay short, since large squares may need the room\
. So the packer looks for other places to pay from. Step through the squares with the handle.\n\nStop at the first square that pays from outside the buffer B1.\n\n### Why\n\nThe bottom shelf has closed, and\
 its end was too narrow for a column. Nobody counts that end, so a square there is pure credit.\n\nSuch a scrap is an **end buffer**. The packer uses it before the other buffers.\n\n## Keeping the books\n\n\
- step: 3\n- algorithm: recursive-shelf\n- sides: 0.22 x 4, 0.08 x 24\n- regions: M, B1\n- from: 8\n- draw: debt, credit\n- goal: squares = 11\n- if: squares < 11 | So far there is as much credit as the pack\
er wants. Step further.\n- if: squares > 11 | It has happened already. Step back, and compare the meter with its flag.\n- show: 11\n- bar: Credit | credit | 0.06\n- mark: Wanted | wantedCredit\n\nThe packer\
 cannot know how small the next squares will be, so it **wants** more credit than today's debt. It wants the head start, and one of the smallest squares for each column.\n\nStep on, and stop where the c\
redit first falls short of the flag, which shows what the packer wants.\n\n### Why\n\nSquare 11 has opened a second column, so the packer wants more. Step once more: square 12 goes to a buffer, and pays.\n\
\nThat is the rule: **when a new column leaves the credit short, the next square pays**. So the real debt never catches up.\n\n### The same in the paper's symbols\n\nThe paper keeps simpler books than thes\
e true areas, and more cautious ones, so a square sometimes pays sooner. It measures an area by how long a row it makes of squares with side 1/16, so the head start is 3/16.\n\nIt calls what the columns\
 may owe **\u03BC**, the credit in the buffers **\u03B2**, and that in the ends **\u03B5**. Once class 3 has a column, the packer keeps \u03B2 + \u03B5 \u2265 \u03BC + 3/16.\n\n## Where does it land?\n\n- step: 4\n- algorithm: recursive-she\
lf\n- sides: 0.08 x 7\n- next: 0.08\n- regions: B1, A\n- view: 0 | 0 | 0.52 | 0.51\n- draw: debt, credit\n- spot: On square 7 | 1/8 | 0.08 | There is room, but not enough credit. It covers the debt now, but\
 is less than the packer wants.\n- spot: In a new column | 1/4 | 0 | A class opens a new column only when its last one is full.\n- spot: In B1 | 0.24 | 1/4\n- spot: In A | 0 | 3/8 | The buffer A is for c\
lass 4 and smaller, and this square is in class 3.\n- bar: Credit | credit | 0.025\n- mark: Wanted | wantedCredit\n\nThe three blue squares were credit enough for the first column. Now square 7 has opened\
 a second.\n\nOne more square of that size arrives. Tap a place or pull the handle, to put it where I will.\n\n### Why\n\nWith two columns, the packer wants a little more credit than it has. So this square \
goes to the buffer, and pays.\n";var ceiling_default="# Large and medium squares\n\n- number: 3\n- about: Where the algorithm Recursive Shelf puts big squares.\n\n## A corner for the large one\n\n- step: 1\n- algorithm: recursive-shelf\n- sid\
es: 0.2, 0.14, 0.1 x 2, $\n- slider: Side of the last square | 0.3 | 0.7 | 0.53\n- goal: class = 1\n- if: class = 0 | It is still in the top right corner. Make it smaller.\n- show: 0.45\n- note: 0.75 | 0.9\
 | large\n- note: 0.15 | 0.94 | medium\n- note: 0.7 | 0.06 | small\n\nThis playground is built on a research paper by S\xE1ndor Fekete and Hella-Franziska Hoffmann, which we call **the paper**. Its packer, R\
ecursive Shelf, starts each kind of square far from the others.\n\nChange the last square until the packer sends it somewhere else.\n\n### Why\n\nA **large** square is one of class 0, with a side above 1/2.\
 It takes the top right corner. One place is enough, since two large squares never fit.\n\nA **medium** square is one of class 1, with a side above 1/4. It starts at the top left. All other classes are \
**small**, and start at the bottom.\n\n## Along the ceiling, down the wall\n\n- step: 2\n- algorithm: recursive-shelf\n- sides: $ x 6\n- slider: Side | 1/4 | 1/2 | 0.3\n- goal: refusal <= 0.39\n- if: refusal >\
 0.39 | Another side length gets a square refused with less area.\n- show: 1/4+eps\n\nMedium squares run along the top edge. When that is full, they go down the right edge. This rule is called **Ceiling \
Packing**. Here it gets equal squares until it refuses one.\n\nWhich side length makes that happen with the least area?\n\n### Why\n\nThe worst side is just above 1/4, because four of them just fail to fit \
in a row. Five squares find a place, and the sixth is refused.\n\nEach of the six covers a little more than 1/16 of the container, which makes **3/8** in all.\n\n## Can a mixture do worse?\n\n- step: 3\n- al\
gorithm: recursive-shelf\n- sides: 0.27, $, 0.42, 0.3, 0.3\n- slider: Side of square 2 | 1/4 | 1/2 | 0.34\n- draw: strips\n- reveal: outside\n- hide: labels\n- goal: bare >= 0.121\n- if: last > 0 | You can l\
eave more of the strips bare than that.\n- right: That is the limit.\n- show: 0.312\n- bar: Bare | bare | 0.4\n- mark: Sent outside | outside\n\nThe two dashed strips together make 3/8 of the container. The\
 squares leave some of that **bare**, in orange stripes, but they also stick out of the strips. To get a refusal with less than 3/8, you must leave more bare than you send outside.\n\nLeave as much bare\
 as you can. Does the meter pass the flag, which shows the area sent outside?\n\n### Why\n\nIt never does. Medium squares are thicker than a strip, so only two places can stay bare.\n\n**At the bottom**, th\
e gap is too short for the refused square. So that square has more area than the gap.\n\n**Near the top right corner**, only big squares leave a gap: a wide one misses the top row, or a deep one pushes \
the next down. What they have outside the strips, in blue stripes, is more than that gap.\n\nThis is how the paper proves that medium squares alone are safe up to an area of **3/8**.\n\n## Where does it l\
and?\n\n- step: 4\n- algorithm: recursive-shelf\n- sides: 0.3, 0.42, 0.26\n- next: 0.35\n- hide: places\n- spot: Under square 1 | 0 | 0.35 | A second row would reach into the lower left, which small squares \
need.\n- spot: Up against square 3 | 0.65 | 0.39 | It is wider than square 3, so there it would overlap square 2.\n- spot: Up against square 2 | 0.65 | 0.23\n- spot: On the floor | 0.65 | 0 | The right e\
dge fills from the top, to stay clear of small squares.\n\nThe top edge is nearly full, and the next square has side 0.35. Tap a place or pull the handle, to put it where Ceiling Packing will.\n\n### Why\n\
\nIt goes down the right edge, as high as it can. So it hangs from the deepest square above it, which need not be the last in the row.\n";var collisions_default="# 11/32, and a gap\n\n- number: 5\n- about: Why the algorithm Recursive Shelf fills 11/32 of its container, and why its rules needed mending.\n\n## Where the number comes from\n\n- st\
ep: 1\n- algorithm: recursive-shelf\n- sides: $ x 22\n- slider: Side | 1/8 | 1/4 | 0.15\n- regions: B, A\n- draw: chessboard, counted\n- note: 7/16 | 3/16 | 7\n- note: 13/16 | 7/16 | 3\n- note: 9/16 | 11/16 |\
 5\n- note: 7/16 | 15/16 | 7\n- note: 15/16 | 3/16 | end\n- note: 9/16 | 7/16 | end\n- note: 3/16 | 11/16 | end\n- goal: tileArea <= 22.1\n- if: tileArea < 24 | That is close. Go a little further.\n- if: til\
eArea >= 24 | Another side gets a square refused with fewer tiles.\n- show: 1/8+eps\n- bar: Tiles | tileArea | 40\n- mark: 22 tiles | 22\n\nThink of the container as a chessboard of 64 **tiles**. The four \
shelves for small squares are tinted. They take what the buffers, A and B1 to B4, leave free. Buffers and the shelves' short ends may stay empty, so we do not count them.\n\nGet one of these equal squar\
es refused, with as few tiles as you can.\n\n### Why\n\nEach square covers a hair more than one tile, and together they fill the lower half of every shelf: 7 + 3 + 5 + 7 = 22. The top shelf loses no end, \
because the refused square counts too, and is wider than the gap there.\n\nColumns and buffers make smaller squares count as half full too. So small squares run out of room only with more than **22 tile\
s of 64**, which is **11/32**.\n\n## Three kinds of collision\n\n- step: 2\n- algorithm: recursive-shelf\n- sides: $\n- option: Large, medium | 0.26 x 2, 0.51\n- option: Large, small | 0.13 x 7, 0.23, 0.53\n- \
option: Medium, small | 0.13 x 14, 0.3 x 3\n- draw: chessboard\n- bar: Tiles | tileArea | 40\n- mark: 22 tiles | 22\n- goal: squares = 17\n- if: squares < 17 | A large square is part of this one. It comes \
after 22 tiles.\n- show: 0.13 x 14, 0.3 x 3\n\nLarge squares (side above 1/2), medium ones (above 1/4) and small ones each follow their own rule. When a square's place is already taken by another kind, i\
t is refused. That is a **collision**.\n\nSwitch to the collision that needs no large square, and watch the meter on the way.\n\n### Why\n\nAll three come after 22 tiles, but examples prove nothing. The pro\
of shows that **every** collision comes too late to matter.\n\nOn the next pages you can count why, with squares at the very bottom of their classes.\n\n## A large square meets medium ones\n\n- step: 101\n- \
algorithm: recursive-shelf\n- sides: 1/4+eps x 2, 1/2+eps\n- draw: chessboard\n- note: 1/16 | 15/16 | 4\n- note: 5/16 | 15/16 | 4\n- note: 11/16 | 15/16 | 16\n- count: Tiles\n- goal: tiles = $\n- if: tiles > \
$ | There are more. The crossed-out square counts too.\n- if: tiles < $ | There are fewer. Count only the tiles under the three squares.\n- show: 24\n\nThese are the smallest medium squares that reach the\
 corner of the smallest large square. They overlap it by a hair, so it is refused.\n\nHow many tiles do the three squares cover?\n\n### Why\n\nThe large square covers 16 tiles, and the row that reaches it c\
overs 8. A larger large square needs a shorter row, but adds more than it saves.\n\nSo this collision takes more than **24 tiles**, well over 22.\n\n## A large square meets small ones\n\n- step: 102\n- algor\
ithm: recursive-shelf\n- sides: 1/8+eps x 7, 1/4, 1/2+eps\n- draw: chessboard\n- note: 7/16 | 3/16 | 7\n- note: 11/16 | 15/16 | 16\n- count: Tiles\n- goal: bottomTiles = $\n- if: bottomTiles > $ | There are \
more. Count along the floor.\n- if: bottomTiles < $ | There are fewer. Count only the squares that stand on the floor.\n- show: 7\n\nSquare 8 is in the way of the large square, which covers 16 tiles. But \
a small square gets to that shelf only after the bottom shelf has closed.\n\nHow many tiles did it take to close the bottom shelf?\n\n### Why\n\nA closed bottom shelf always counts for 7 tiles. With the lar\
ge square that makes 7 + 16 = **23 tiles**, even without square 8.\n\nThat is more than 22 again.\n\n## Medium squares meet small ones\n\n- step: 103\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 16, 1/4+\
eps x 2\n- draw: chessboard, halves\n- note: 1/16 | 11/16 | 14\n- note: 1/16 | 7/16 | 10\n- count: Tiles\n- goal: upperTiles = $\n- if: upperTiles > $ | There are more. The crossed-out square counts too.\n- \
if: upperTiles < $ | There are fewer. Count only above the dashed line.\n- show: 14\n\nMedium squares come from the left, and small ones from the right. Small squares reach the upper half only after they\
 have used the two lower shelves, which count for 7 + 3 = 10 tiles.\n\nHow many tiles do the squares cover in the upper half?\n\n### Why\n\nThe squares meet on a stretch 7 tiles long. Each step along it hol\
ds 2 tiles, whether one medium square covers them or two small ones.\n\nSo this tidy meeting takes 10 + 14 = **24 tiles**. Could an untidy one take fewer?\n\n## An awkward meeting\n\n- step: 104\n- algorithm\
: recursive-shelf\n- sides: 1/8+eps x 12, 0.1251, 1/8+eps x 2, 1/4+eps x 2\n- draw: chessboard, halves\n- reveal: missingTile\n- count: Tiles\n- goal: upperTiles = $\n- if: upperTiles > $ | There are more. \
The crossed-out square counts too.\n- if: upperTiles < $ | There are fewer. Look under the square that is in the way.\n- show: 13\n\nThis time the top shelf has run ahead of the one below it. The medium s\
quares bump into square 15, which has no partner beneath it.\n\nHow many tiles do the squares cover in the upper half now?\n\n### Why\n\nLeft of the meeting, medium squares fill 2 tiles a step. Right of it,\
 so do the two shelves, which are filled in turn. Only the step where they meet can fall short, and one step has just 2 tiles to lose.\n\nHere it lost 1, and a nearly empty column there would lose both.\
 The paper checks that no other meeting is worse. With the lower half, that leaves 10 + 12 = **22 tiles**.\n\n## The buffers creep up\n\n- step: 106\n- algorithm: recursive-shelf\n- sides: 0.0626 x 2, 0.05,\
 0.0626 x 12, 0.05 x 2, 0.0626 x 2, 0.05 x 2, 0.0626 x 2, 0.05, 0.0626 x 65\n- from: 12\n- regions: B\n- draw: credit, lastBuffer\n- bar: Tiles | tileArea | 40\n- mark: 22 tiles | 22\n- goal: squares >= 85\n\
- if: squares < 85 | The tinted buffer is still empty. Send more squares.\n- show: 85\n\nOne danger is left. The last buffer, B4, is tinted here. It lies on the left wall, right under the place of the fi\
rst medium square.\n\nPull the handle until a square lands in B4. Watch how many tiles that takes.\n\n### Why\n\nA buffer gets a square only when the columns need credit. So the buffers grow only in step wi\
th the columns, and B1 to B3 come first.\n\nOur proof counts this for every sequence: B4 is empty until the small squares cover **more than 15 tiles**.\n\nAfter that, B4 rises slowly. Once it is t tiles h\
igh, the small squares cover more than **15 + 2t** tiles.\n\n## Reach for the buffer\n\n- step: 107\n- algorithm: recursive-shelf\n- sides: 0.0626 x 2, 0.05, 0.0626 x 12, 0.05 x 2, 0.0626 x 2, 0.05 x 2, 0.0\
626 x 2, 0.05, 0.0626 x 61, $\n- slider: Side of the medium square | 1/4 | 1/2 | 0.27\n- regions: B\n- draw: credit, lastBuffer\n- bar: Tiles | tileArea | 40\n- mark: 22 tiles | 22\n- goal: last > 0.4374\n- \
if: last <= 0.4374 | It does not reach the square in B4 yet. Make it larger, even if something else is in its way.\n- right: It reaches, far too late.\n- show: 0.44\n\nNow a medium square hangs from the c\
eiling. Grow it until it reaches down to the square in B4.\n\n### Why\n\nA low buffer needs a big medium square. A high buffer needs many small squares. Either way, you pay.\n\nB4 starts 4 tiles below the c\
eiling. If it is t tiles high, a square that reaches it covers more than (4 \u2212 t)\xB2 tiles.\n\nAdd the small squares' 15 + 2t, and you get **22 + (3 \u2212 t)\xB2**. That is never below 22, so the buffers stay out\
 of the way for long enough.\n\n## Putting it together\n\n- step: 105\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 22\n- draw: chessboard\n- reveal: counted\n- count: Tiles\n- goal: tiles = $\n- if: tiles >\
 $ | It can promise more. A refusal takes **more than** the number in its row, so that number itself is still safe.\n- if: tiles < $ | Some squares are refused before that. A promise must hold in the w\
orst row.\n- show: 22\n\nHere are the ways to be refused, and the area that each takes, with the refused square.\n\n| What goes wrong             | Tiles        |\n| --------------------------- | ----------\
-- |\n| Two large squares meet      | more than 32 |\n| Medium ones run out of room | more than 24 |\n| Small ones run out of room  | more than 22 |\n| Large meets medium          | more than 24 |\n| Large\
 meets small           | more than 23 |\n| Medium meets small          | more than 22 |\n\nBy this table, how many of the 64 tiles can the packer promise?\n\n### Why\n\nThe worst row decides, and 22 of 64 is\
 **11/32**. Here is the whole argument once more.\n\n**Half full.** Size classes keep each shelf half full, and buffers pay for what the columns lack.\n\n**22 tiles.** Without their ends, the four tinted \
shelves measure 44 tiles. So small squares run out of room only after half of that.\n\n**Nothing comes sooner.** Large and medium squares start far from the small ones, so a collision takes at least as \
much. The buffers grow too slowly to get in the way, and the proof has a further case for the right edge.\n\nThat is the paper's argument. The next page finds a gap in it, and mends it.\n\n## A gap in the\
 printed rule\n\n- step: 3\n- algorithm: $\n- sides: 0.00819 x 31, 0.14031, 0.0157 x 16, 0.12504 x 16, 0.0627 x 17\n- option: As printed | recursive-shelf-printed\n- option: Mended | recursive-shelf\n- revea\
l: firstEnd\n- live: Squares refused: {refused}\n- goal: refused = 0\n- if: refused > 0 | The printed rules refuse the last square.\n- right: Now all of them fit.\n- show: recursive-shelf\n\nThese 81 squares\
 cover slightly **less** than 22 tiles, so all should fit. Yet the printed rules, as we read them, refuse one. Switch to the rules that we mended.\n\n### Why\n\nThe outlined strip at the bottom right is a\
n end buffer. It is a hair too narrow for the squares of class 3. The printed rules count the area beside it twice: once when the buffer opens, and again for each square that is too wide. The mended r\
ules open it with no credit.\n\n**11/32 is proved here for the mended rules.** The proof is not peer reviewed. The authors have not confirmed it, and we may have misread their rules.\n\n### Why tests were\
 not enough\n\nOur first repair sent a square that is too wide to another buffer. It passed a search of over 100 million sequences, and it is wrong: it refuses the last of 6,511 carefully chosen squares\
. To see that, choose the preset \u201CWhere our first repair fails\u201D in Compare.\n\n## Cause a collision\n\n- step: 4\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 12\n- start: 0.6\n- target: 0.38\n- most: 3\n- \
draw: chessboard\n- hint: A large square costs 16 tiles, which is too much. Medium ones run along the top, towards square 12. Which are the smallest that reach it?\n- show: 0.251 x 3\n\nTwelve small squar\
es are in place, and cover 12 tiles.\n\nAdd at most 3 squares, so that one is refused while all cover at most 38.0 % of the container. That is a little over 24 tiles.\n\n### Why\n\nMedium and small squares \
met in the upper half. Even this cheap collision needs more than 22 tiles.\n";var growing_default="# The growing container\n\n- number: 7\n- about: How an algorithm keeps a container that grows at least 1/8 full.\n\n## Never say no\n\n- step: 1\n- algorithm: dynamic-brick\n- sides: 0.9,\
 0.4, 0.6, 1.3, 0.8, 0.5, 1.9, 1.1\n- from: 1\n- tap: Send more squares\n\nFrom now on, no square may be refused. Instead the container grows from its corner, just enough to hold all squares. So a **promi\
se** now says something new: \u201CWhatever you send, my container is always at least this **full**.\u201D\n\nSquare 1 has taken the only brick. Send more, and watch where the new bricks come from.\n\n### Why\n\nTwo \
equal bricks side by side make one larger brick. So whenever no free brick is large enough, the **largest brick** doubles. This packer is the paper's **Dynamic Brick**.\n\nHow empty can its container ge\
t? Room is lost in three ways, and you can measure each.\n\n## First loss: squares in their bricks\n\n- step: 2\n- algorithm: dynamic-brick\n- sides: $ x 9\n- slider: Side | 1 | 2 | 1.3\n- draw: bricks\n- bar:\
 Squares in their bricks | squaresInBricks\n- goal: squaresInBricks <= 0.37\n- if: squaresInBricks > 0.37 | The meter can get lower. Look for a side that is just too large for a smaller brick.\n- show: 1\
+eps\n\nEach square sits in a tinted brick. The meter shows how much of those bricks the squares fill.\n\nBring the meter as low as you can.\n\n### Why\n\nThe meter never falls below its flag. Each square fil\
ls more than **1/(2\u221A2)** of its brick, or it would have been given half that brick.\n\n## Second loss: free bricks\n\n- step: 3\n- algorithm: dynamic-brick\n- sides: 1.05 x 33\n- from: 8\n- draw: bricks, larg\
est\n- bar: Bricks in the largest | bricksInLargest\n- goal: bricksInLargest <= 0.57\n- if: bricksInLargest > 0.95 | Nearly every brick is taken. What will the next square do to the meter?\n- if: bricksIn\
Largest > 0.57 | The meter gets lower than that. Watch for a doubling.\n- show: 17\n\nThe meter shows how much of the largest brick is taken by tinted bricks. Step through the squares with the handle.\n\nS\
top where the meter has dropped to nearly half.\n\n### Why\n\nJust after a doubling, the new half is nearly empty. But the old half is full, so the meter stays above its flag at **1/2**.\n\n## Gaps in the o\
ld half\n\n- step: 101\n- algorithm: dynamic-brick\n- sides: 1.05 x 3, $, 1.05\n- slider: Side of square 4 | 0.1 | 1 | 0.6\n- draw: bricks, largest, oldGaps\n- bar: Bricks in the largest | bricksInLargest\n- \
goal: bricksInLargest <= 0.503\n- if: bricksInLargest > 0.503 | The blue gaps can get larger, and the meter lower.\n- right: That is the limit.\n- show: 0.11\n\nThe old half need not be full. Here it is th\
e lower half, and square 4 has left blue gaps in it. Square 5 fits none of them, so the largest brick has doubled.\n\nMake the gaps as large as you can. Does the meter fall below 1/2?\n\n### Why\n\nIt never\
 does. Each gap is a free brick too small for square 5, and there is at most one of each size. Together they are smaller than the brick of square 5.\n\nThat one brick in the new half makes up for all ga\
ps in the old half. So **more than 1/2** is always taken.\n\nA huge square may cause many doublings in a row. Its brick is then the whole of the last new half, which is 1/2 by itself.\n\n## Third loss: a \
brick is no square\n\n- step: 4\n- algorithm: dynamic-brick\n- sides: $ x 33\n- slider: Side | 1 | 2 | 1.2\n- draw: around\n- goal: product <= 0.135\n- if: product > 0.135 | The meter can get lower. Which sid\
e fills least of its brick?\n- show: 1+eps\n- bar: All three multiplied | product | 1/2\n\nAt worst, the container is the orange square around the largest brick. The brick covers only a part of it, which \
is the third loss. The meter shows what all three losses leave.\n\nMake all three losses strike at once. How low can the meter get?\n\n### Why\n\nA brick always covers 1/\u221A2 of its square. Multiply the three\
 limits, and the roots cancel:\n\n1/(2\u221A2) \xB7 1/2 \xB7 1/\u221A2 = **1/8**.\n\nThe container is never larger than the orange square. So whatever squares arrive, Dynamic Brick keeps it **at least 1/8 full**.\n\n## Fro\
m area to side\n\n- step: 5\n- algorithm: dynamic-brick\n- sides: $ x 9\n- slider: Side | 1 | 2 | 1.1\n- draw: around\n- live: Side {side}, and {full} full\n- tap: Take the root\n\nThe container has at most 8 t\
imes the area of its squares. Even a perfect packing needs their area once.\n\nSo at most how many times longer is the container's side than in a perfect packing? Think of a number, and then tap.\n\n### W\
hy\n\nArea grows with the square of the side, so the factor is \u221A8 = **2\u221A2**, or about 2.8. Such a factor is called a competitive ratio.\n\nThe proof measured the outer square, and the real container is of\
ten smaller. Abrahamsen and Beretta (2021) report that its area is at most 6 times the best possible. The worst squares that we know leave it about **1/6** full, and we promise 1/8.\n\n## Get close to 1\
/6\n\n- step: 6\n- algorithm: dynamic-brick\n- start: 1, 1\n- target: 0.18\n- most: 2\n- hint: Spend almost no area on taking the corner. Then send a square just too large for a brick, such as one a little a\
bove 1.\n- show: 0.01, 1.01\n\nA container that is 1/6 full is 16.7 % full. You can get close to that very quickly.\n\nWith at most 2 squares, leave the container at most 18.0 % full.\n\n### Why\n\nA pebble bl\
ocks one half of the largest brick. The boulder must go in the other half, and fills little more than a third of that.\n";var online_default="# Online against offline\n\n- number: 1\n- about: Why packing is harder when you cannot see what comes next.\n\n## No looking ahead\n\n- step: 1\n- algorithm: $\n- sides: 0.26, 0.1, 0.06 x \
10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 16, 0.28\n- option: As they come | next-fit-shelf\n- option: Largest first | moon-moser\n- live: Squares refused: {refused}\n- goal: refused = 0\n- if: refused > 0 |\
 In this order a square is refused.\n- right: Sorted, every square fits.\n- show: moon-moser\n\nSquares arrive one by one. I am a **packer**, and must put each into this box, the **container**, for good. \
Until lesson 7, the container cannot grow.\n\nI fill a row, called a **shelf**, and then start the next on top. I never go back. So the last square had no place, and I had to **refuse** it.\n\nCan the sam\
e squares fit in another order?\n\n### Why\n\nThe rule and the squares were the same both times. Only the order changed.\n\nTo sort the squares, you must see them all in advance. That is packing **offline**\
. An **online** packer must place each square before it sees the next. These lessons ask how well that can be done.\n\n## Where did the room go?\n\n- step: 101\n- algorithm: next-fit-shelf\n- sides: 0.26, 0\
.1, 0.06 x 10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 16, 0.28\n- reveal: shelves\n- tap: Show the lost room\n\nHere are the squares as they came. Their area is far less than the container's, and still one i\
s refused. Look for the lost room, and then tap.\n\n### Why\n\nA shelf is as high as its tallest square. So one tall square in a row of low ones wastes nearly the whole shelf.\n\nSorting keeps the tall squa\
res together. An online packer needs another way to do that.\n\n## What a packer can promise\n\n- step: 102\n- algorithm: next-fit-shelf\n- sides: 0.26, 0.1, 0.06 x 10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 1\
6, 0.28\n- from: 45\n- tap: Send one more\n- mark: A promise of half | 1/2\n\nWe judge a packer by its **promise**. A promise of 1/2 says: \u201CSend any squares in any order. As long as they cover at most half\
 of the container, I will refuse none.\u201D\n\nCan I promise 1/2? So far every square has fitted, and the next one keeps the area below half.\n\n### Why\n\nRefused! One bad sequence breaks a promise. To show th\
at a promise holds takes a proof about every sequence.\n\nThe next lessons build packers that keep their promises, and let you try to break them.\n\n## Two of a kind\n\n- step: 2\n- algorithm: moon-moser\n- s\
ides: $ x 2\n- slider: Side of both squares | 0.3 | 0.6 | 0.45\n- dot: 1/2 | 1/2 | the centre\n- goal: refusal <= 0.53\n- if: refused = 0 | Both still fit. Make them larger.\n- if: refused > 0 | One is ref\
used. Does that happen with smaller squares too?\n- show: 1/2+eps\n\nHow much could the best packer promise? Two squares can tell you. We give a square's size by the length of its **side**, and the conta\
iner's side is 1.\n\nFind the smallest side at which two equal squares no longer fit.\n\n### Why\n\nA square with a side above 1/2 covers the centre, wherever you put it. So two of them never fit, though th\
ey would cover barely more than half of the container.\n\nYour two squares defeat every packer, so **no promise can be above 1/2**.\n\nOffline, sorted shelves do promise 1/2, as Moon and Moser proved in 1\
967. Whether an online packer can is still unknown.\n\n## Beat the unsorted shelves\n\n- step: 3\n- algorithm: next-fit-shelf\n- start: 0.4, 0.3, 0.4, 0.3\n- target: 1/2\n- most: 10\n- hint: Three shelves a li\
ttle higher than 1/3 do not fit. Start each with one tall square, and pad the first two with low ones until no tall one fits.\n- show: 0.34, 0.17 x 2, 0.34, 0.17 x 2, 0.34\n\nNow you choose the squares, \
and the packer puts them on shelves as they come. A refused square counts towards the area too.\n\nMake it refuse one of at most 10 squares that together cover at most half of the container.\n\n### Why\n\nS\
orted, your squares would all have fitted, since they cover at most 1/2 of the container. The order alone did the damage.\n";var shelves_default="# Shelves and size classes\n\n- number: 2\n- about: How packing similar squares in rows limits the waste.\n\n## Keep like with like\n\n- step: 1\n- algorithm: next-fit-shelf\n- sides: $\n- \
slider: Side | 1/32 | 1 | 0.1\n- draw: classes\n- hide: list\n- live: This square is in class {class}\n- goal: class = 2 and last <= 0.14\n- if: class > 2 | That is too small for class 2.\n- if: class < 2 |\
 That is too large for class 2.\n- if: class = 2 | That is in class 2, but class 2 has smaller squares too.\n- show: 1/8+eps\n\nA shelf wastes room when tall and low squares share it. So a good packer gro\
ups squares of similar size into a **size class**, and gives each class its own shelves. The classes are numbered from large to small, and each ends at a dashed line.\n\nMove the slider to the smallest \
square of class 2.\n\n### Why\n\nClass 2 holds the sides above 1/8, up to 1/4. Class 3 holds sides half as long, and so on.\n\nSo within a class, no square is twice as tall as another. Each class gets shelv\
es as high as its largest square.\n\n## How empty can a shelf be?\n\n- step: 2\n- algorithm: recursive-shelf\n- sides: 0.17, $ x 3\n- slider: Side of the last three | 1/8 | 1/4 | 0.21\n- draw: shelf\n- hide: l\
abels\n- reveal: band\n- view: 0 | 0 | 1 | 1/2\n- bar: Used part is filled | shelfFull\n- goal: last <= 0.128\n- if: last > 0.128 | The used part can get emptier than that.\n- right: That is the limit.\n- sh\
ow: 1/8+eps\n\nThis shelf is for class 2, so it is 1/4 high. Its **used part** runs from the left wall to the end of the last square. The meter shows how much of that part the squares fill.\n\nBring the m\
eter as low as you can. Can you get it below half?\n\n### Why\n\nThe meter never gets below half. Every square of the class is more than half as tall as the shelf, so the squares cover the lower half with\
out a break.\n\nThe used part of such a shelf is **always more than half full**. The next three lessons build on this one fact.\n\n## Who pays for the gap?\n\n- step: 3\n- algorithm: recursive-shelf\n- sides:\
 0.22, 0.15, 0.25, 0.16, $\n- slider: Side of square 5 | 0.21 | 1/4 | 0.24\n- draw: shelf, band, spareTop\n- reveal: charge\n- hide: labels\n- view: 0 | 0 | 1 | 1/2\n- goal: last > 0.22 and last <= 0.223\n- \
if: last <= 0.22 | Now square 5 fits, so there is no gap to pay for.\n- if: last > 0.223 | A smaller square would miss the shelf too, and have less to spare.\n- show: 0.221\n\nSquare 5 did not fit on the \
bottom shelf, so that shelf closed with a gap at its end. We would still like to count it as half full.\n\nSquare 5 went to the next shelf, which is shorter, to leave room for tiny squares. Its lower pa\
rt keeps that shelf half full, so its striped top is **spare area** that we may count for the gap.\n\nA smaller square has less to spare. Find the smallest square 5 that still misses the bottom shelf.\n\n\
### Why\n\nImagine the striped top turned upright and put in the gap. Even in this worst case it reaches the dotted line, 1/8 from the wall. That holds for any gap: a square that misses it is wider than\
 the gap, and its top is just 1/8 less than its side.\n\nSo a closed shelf counts as **half full up to the dotted line**. We give up the short **end** beyond it. Nothing really moves: this is only a way\
 of counting.\n\n## Leave nothing to spare\n\n- step: 4\n- algorithm: recursive-shelf\n- start: 0.2 x 16\n- target: 0.35\n- most: 30\n- class: 2\n- regions: M\n- hint: Which square of class 2 reaches least above\
 the middle of its shelf? Send it again and again, until one is refused.\n- show: 0.126 x 22\n\nI am **Recursive Shelf**. Send me only class 2: sides above 1/8, up to 1/4. Make me refuse one, with at mos\
t 35.0 % sent in all.\n\n### Why\n\nThe smallest squares of a class have almost nothing to spare, so they fill barely half of each shelf. With sides a hair above 1/8, they cover 11/32 of the container, a \
number that you will meet again.\n";var staircase_default="# Beyond the paper: 1/5\n\n- number: 9\n- about: A new algorithm that keeps a growing container 1/5 full, where the published one promises 1/8.\n\n## Why bricks are stuck\n\n- step: 1\n\
- algorithm: dynamic-brick\n- sides: $, 1+eps\n- slider: Side of the pebble | 0.01 | 1 | 0.6\n- draw: pebble\n- show: 0.011\n- goal: full <= 0.18\n- if: full > 0.18 | The container can get emptier. Shrink t\
he pebble to a speck.\n\nDynamic Brick gets two squares here: first a pebble, and then a boulder. Shrink the pebble until the container is as empty as it gets.\n\n### Why\n\nDynamic Brick has no choice. A s\
peck spoils a whole brick, so the boulder must go in the next one, and the container is as little as 17.2 % full.\n\nLonger sequences bring it down to about **1/6**. A cleverer proof cannot help that. W\
e need a cleverer packer.\n\n## A packer with a choice\n\n- step: 2\n- algorithm: $\n- sides: 0.01, 1+eps\n- option: Dynamic Brick | dynamic-brick\n- option: Dynamic Staircase | dynamic-staircase\n- hide: grid\
, bank\n- room: 2.83\n- draw: pebble\n- goal: full > 1/2\n- if: full <= 1/2 | This packer falls for the trick.\n- right: This packer is not fooled.\n- show: dynamic-staircase\n\n**Dynamic Staircase** is this \
playground's own packer, and is not in the paper.\n\nSwitch to it, with the same pebble. Does it fall for the pebble too?\n\n### Why\n\nIt puts the boulder almost beside the pebble, since it may choose amon\
g several places.\n\nBut a choice that looks good now can be a trap later, and there are endlessly many packings to think about. The story solved that on a toy board. Here is the real one.\n\n## Round it \
to a staircase\n\n- step: 3\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, $\n- slider: Side of square 3 | 2 | 5 | 3.1\n- hide: prices, bank\n- goal: last > 3.9 and last <= 4\n- if: last > 4 | Now it needs\
 more cells, so the staircase has changed.\n- if: last <= 3.9 | It can grow more before it needs another cell.\n- show: 4\n\nThe packer plans on a grid of **cells**, and gives each square a **block** of w\
hole cells. Those cells are then **spent**, and so is any gap under the block or to its left. The spent cells always form a **staircase**, outlined in blue.\n\nMake square 3 as large as you can without \
changing the staircase.\n\n### Why\n\nThe staircase stayed the same while the square grew. The packer forgets the exact sizes, and goes by the staircase alone.\n\nThat wastes a little room, but endlessly ma\
ny packings now count as one and the same case.\n\n## Only so many sizes\n\n- step: 101\n- algorithm: dynamic-staircase\n- sides: $\n- slider: Side | 7.1 | 9.8 | 7.5\n- hide: prices, bank, labels\n- room: 11\n-\
 draw: diagonal\n- reveal: crossings\n- extra: yes\n- tap: Count the sizes\n\nThe packer's **board** has only 7 by 10 cells, which makes it nearly square. Move the slider: the square's corner runs along th\
e orange line, and at each grid line it needs a larger block. Smaller squares end further down the same line.\n\nHow many different blocks are there along the whole line?\n\n### Why\n\nThe corner meets 10 u\
pright lines and 7 level ones, and never two at once. Each of them is the limit of one block.\n\nThe packer treats squares with the same block alike. So for it, there are just **17 sizes** of square.\n\n#\
# A board that never runs out\n\n- step: 4\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9, 4.4\n- from: 3\n- hide: prices, bank\n- goal: squares = 6\n- if: squares < 6 | So far the stair\
case fits on the board. Step further.\n- if: squares > 6 | It has happened already. Step back, and watch the cells.\n- show: 6\n\nThe board is small, but the squares keep coming. Step through them with th\
e handle.\n\nStop at the square that no longer fits on the board, so that the cells have to change.\n\n### Why\n\nThe cells merge in pairs. They are bricks, so the new cells have the same shape, and the boa\
rd is again 7 by 10 cells, only larger.\n\nSo however long the game lasts, the staircase fits on this board. Its outline takes 17 steps from corner to corner, 7 one way and 10 the other. There are **19,\
448** ways to order those steps, and so that many staircases.\n\n## Tiny and huge squares\n\n- step: 102\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, $\n- option: Three tiny squares | 0.65 x 3\n- option:\
 One huge square | 30\n- hide: prices, bank\n- extra: yes\n- goal: last = 30\n- if: last < 30 | Tiny squares share a cell, and the grid stays as it was.\n- show: 30\n\nSome squares are far smaller than a cel\
l, and some are larger than the whole board. Find the kind that changes the grid.\n\n### Why\n\nFor a **huge** square, the cells merge again and again until it is no longer than the board. Then it has one\
 of the 17 sizes.\n\n**Tiny** squares share a cell, which is halved like a brick in lesson 6. Only when no piece is large enough does one spend a new cell, as the smallest of the 17 sizes.\n\nSo the game \
is finite: 19,448 staircases, and 17 kinds of square.\n\n## Money in the bank\n\n- step: 5\n- algorithm: dynamic-staircase\n- sides: $\n- option: Roomy blocks | 7.08, 4.01, 2.83\n- option: Snug blocks | 8, 4.\
2, 4\n- hide: prices, need\n- reveal: coin\n- goal: last = 4\n- if: last < 4 | The empty room lies in spent cells, so no large square can use it.\n- show: 8, 4.2, 4\n\nOur aim is to keep the container at lea\
st 1/5 full. These two packings have the same staircase, and an adversary is about to send an awkward square.\n\nSwitch to the safer one, which has more area packed.\n\n### Why\n\nArea that is already packe\
d is like savings: it makes up for the empty room that later squares bring. We call it the **bank**.\n\nThe bank is counted in **coins**. One coin, the blue square at the top right, is about a third of \
a cell. That is the least area of a square which needs a cell to itself.\n\nEach staircase has a **need**: the coins with which every square still to come can be placed safely. A corner's **price** is w\
hat the bank must hold to reach the next need.\n\n## When cells merge\n\n- step: 103\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9\n- from: 5\n- room: 20\n- hide: prices, need\n- draw: co\
in\n- extra: yes\n- tap: Send square 6\n\nEach square adds its area to the bank, as the meter shows. The next square will make the cells merge in pairs, and a coin is always the same share of a cell.\n\nSen\
d it, and watch the number of coins.\n\n### Why\n\nEach cell is now twice as large, and so is each coin. So the same area makes **half as many**. No area is lost: it is like changing small coins for large\
 ones.\n\nCounting this way, a staircase poses the same problem whether its cells are as small as stamps or as large as fields.\n\n## How much is enough?\n\n- step: 104\n- algorithm: dynamic-staircase\n- side\
s: $\n- option: Small staircase | 8, 3\n- option: Large staircase | 8, 4.2, 3.1, 2.2, 5.1\n- hide: prices\n- extra: yes\n- goal: squares = 5\n- if: squares < 5 | This one has corners close by, where the nex\
t square hardly stretches the container.\n- show: 8, 4.2, 3.1, 2.2, 5.1\n\nThe **need** of a staircase looks ahead. It is the number of coins with which every square **still to come** can be placed witho\
ut falling below 1/5 full.\n\nSwitch to the staircase with the greater need.\n\n### Why\n\nThe large one pushes later squares far out, so it needs 50 coins. The small one needs only 24.\n\nBeing 1/5 full **no\
w** is a separate test, which the last move has passed already. A coin has area 1 here, so the small container, of side 11, takes 11 \xD7 11 \xF7 5 = 24.2 coins.\n\nThe bank must cover both amounts, and eithe\
r can be the larger.\n\n## Work out a price\n\n- step: 105\n- algorithm: dynamic-staircase\n- sides: 7.08, 4.01, 2.83\n- hide: bank\n- withhold: prices\n- extra: yes\n- tap: Show the prices\n\nSquare 3 has taken \
a corner of the staircase. The new staircase needs **32** coins. Any square with this block brings at least **8**.\n\nHow much did the bank have to hold beforehand, for this move to be safe?\n\n### Why\n\n3\
2 \u2212 8 = **24** is the **price** of this corner. A price is a **minimum balance**: the bank must hold that much, but pays nothing out. The picture shows the other corners' prices too.\n\nA price covers t\
he other test too: it is never less than it takes to be 1/5 full right after the move. And if the move makes the cells merge, the new need counts double, since the bank will halve.\n\n## Pick the cheape\
st corner\n\n- step: 6\n- algorithm: dynamic-staircase\n- sides: 7.072, 2.001, 1.415, 12.001, 4.001 x 2, 33.942, 11.314, 24.001, 11.314\n- next: 22.628\n- withhold: prices\n- spot: On the top step | 0 | 64*s\
qrt2 | Its price is 33. The bank holds that much, but another corner is cheaper.\n- spot: On the second step | 16 | 48*sqrt2\n- spot: On the third step | 64 | 40*sqrt2 | Its price is 31. The bank holds \
that much, but another corner is cheaper.\n- spot: On the floor | 96 | 0 | Its price is 37, which is more than the bank holds, so it is not safe.\n\nThe next square can go in any corner of the staircase,\
 and each corner has its own price. A corner is expensive if the block would stick far out there, or spend cells that it does not use.\n\nWhich corner has the lowest price?\n\n### Why\n\nThe new staircase n\
eeds 36 coins and the square brings 8, so this corner costs 28. The picture now shows all four prices.\n\nThat is the whole packer: **look up each corner's price, and take the lowest**.\n\n## Where the ne\
eds come from\n\n- step: 107\n- algorithm: dynamic-staircase\n- sides: 7.08, 4.01, $\n- slider: Side of square 3 | 1 | 14 | 2.83\n- hide: bank\n- show: 2.1\n- extra: yes\n- tap: Show the worst size\n\nPrices com\
e from needs, but where do needs come from? Move the slider. Each of the 17 sizes has its own cheapest price at the staircase of squares 1 and 2.\n\nLook for the size whose cheapest price is highest.\n\n#\
## Why\n\nThe packer picks the corner, but the adversary picks the size. So **the need covers the cheapest corner for the worst size**. Here that is 26.\n\nThis goes in a circle, so a computer starts with\
 all 19,448 needs at 0. It works out the prices, raises each need that is too low, and repeats until nothing changes. The list of these needs is the **table**.\n\n## Why 1/5?\n\n- step: 108\n- algorithm: d\
ynamic-staircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9, 4.4, 6.1, 4.1, 8.1\n- hide: prices, bank\n- extra: yes\n- tap: Why not aim higher?\n\nThe computer can aim for any fraction. A higher aim raises the pr\
ices, which raise the needs, which raise the prices again. For 1/5, that comes to rest. For the slightly higher 21/100, the needs rise for ever.\n\nSo this board cannot promise 21/100, though some other\
 packer might.\n\n### Why\n\nOn this board, an adversary can then spend cells faster than its squares fill the bank. So we did not choose 1/5. **It is the highest aim at which the needs come to rest**, to\
 four decimals.\n\nA board with more cells loses less to rounding, and does a little better. But its table grows fast, so we stayed with 7 by 10.\n\n| Board   | Staircases | Best promise   |\n| ------- | -\
--------- | -------------- |\n| 7 by 10 | 19,448     | 0.2000, or 1/5 |\n| 8 by 11 | 75,582     | 0.2049         |\n| 9 by 12 | 293,930    | 0.2096         |\n\n## A safe start\n\n- step: 106\n- algorithm: dy\
namic-staircase\n- sides: $\n- slider: Side of square 1 | 0.01 | 100 | 8\n- hide: prices\n- extra: yes\n- tap: Why is it safe?\n\nThe bank starts empty, which sounds dangerous. But the packer lays out its gr\
id only when it has seen the first square.\n\nTry any first square. The bank is never below the need.\n\n### Why\n\nThe packer picks cells so small that the first square covers about half of the board or mo\
re. That puts at least 98 coins in the bank, and no staircase needs more than 59.\n\nSo the game always **starts safe**. Side 8 brings 128 coins here. On earlier pages the cells had merged once since, w\
hich made that 64.\n\n## What the computer checked\n\n- step: 7\n- algorithm: dynamic-staircase\n- sides: 9, 3, 4, 2.5, 5, 3, 6, 2, 4, 7, 5\n- hide: bank\n- proof: yes\n\nA computer has worked out a **table** o\
f all needs, as in the story. It is worth something only if it never leaves the packer stuck. For **each** of the 19,448 staircases and **each** of the 17 sizes, some corner must cost no more than the\
 staircase's need.\n\nDo not take our word for it. Does the table pass on your own device?\n\n### Why\n\nThe first square leaves the bank above the need. If the bank covers the need, it covers some corner's\
 price, whatever square comes. So it covers the next need too. This goes on for ever, and the container stays **at least 1/5 full**.\n\nSo its area is at most 5 times the best possible, where the paper \
has 8 and later research 6. No packer with fixed rules can beat 3/7, and all between is open.\n\nA promise is also called a **bound**. Ours is proved here, with a computer-checked table; not peer review\
ed; we know of no better published bound.\n\n### What about tiny and huge squares?\n\nA tiny square that opens a cell counts as one coin at once, since squares fill at least that much of a cell before the\
y need another. The price of that cell covers all that will ever go in it.\n\nA huge square makes the cells merge first, which may divide the bank many times. The table has a second number for each stai\
rcase to cover that case, and the check tests it too.\n\n## Get close to 1/5\n\n- step: 8\n- algorithm: dynamic-staircase\n- sides: 7.072, 2.001, 1.415, 12.001, 4.001 x 2, 33.942, 11.314, 24.001, 11.314, 22\
.628, 16.001, 22.628, 32.001, 0.1, 22.628, 11.314, 22.628 x 2, 16.001 x 2\n- start: 10\n- target: 0.22\n- most: 1\n- hint: A small square still finds a cheap corner inside the container. You need one that\
 must stick out, but fills little. Try about a quarter of the container's side.\n- show: 43\n\nAn adversary has sent 21 squares that barely need their blocks, so the bank is low. Even so, no square can t\
ake the container below 1/5 full.\n\nHow close can you get? Send one square that leaves it at most 22.0 % full.\n\n### Why\n\nNo square gets below 1/5, and a longer sequence comes within a hair of it. Here \
is the whole course in five numbers.\n\n| Fixed     | Why                                                                                | See      |\n| --------- | --------------------------------------\
-------------------------------------------- | -------- |\n| **11/32** | Recursive Shelf: 44 tiles of 64 count as half full, and no collision comes sooner. | Lesson 5 |\n| **1/2**   | The limit: two squ\
ares with sides above 1/2 never fit.                             | Lesson 1 |\n\n| Growing | Why                                                                                                   | See  \
    |\n| ------- | ----------------------------------------------------------------------------------------------------- | -------- |\n| **1/8** | Dynamic Brick's three losses, multiplied.              \
                                               | Lesson 7 |\n| **1/5** | The best aim at which our board's needs come to rest.                                                 | Lesson 9 |\n| **3/7** | T\
he limit for fixed rules: after rounds that fill 3/4 of the room, a last blow leaves 21 tiles of 49. | Lesson 8 |\n";var all_default={"adversary":adversary_default,"bricks":bricks_default,"buffers":buffers_default,"ceiling":ceiling_default,"collisions":collisions_default,"growing":growing_default,"online":online_default,
"shelves":shelves_default,"staircase":staircase_default};function readLazily(id,text2){let pages;return{...readHead(id,text2),get pages(){return pages??=readLesson(id,text2).pages}}}var lessons;function allLessons(){return lessons??=Object.entries(all_default).
map(([id,text2])=>readLazily(id,text2)).toSorted((a3,b)=>a3.number-b.number)}function clamp(value,least,most){return Math.min(Math.max(value,least),most)}var fields_default="/* These dialogs change height as one chooses, so they hang from the top and their first row holds still. */\ndialog:has(.segments) {\n  margin-top: clamp(10px, 50vh - 330px, 12vh);\n\
  max-height: calc(100% - 20px);\n}\n\n.segments {\n  display: flex;\n  padding: 3px;\n  border-radius: 8px;\n  background: var(--paper);\n\n  label {\n    position: relative;\n    flex: auto;\n    padding: 6px 4\
px;\n    border-radius: 6px;\n    color: var(--muted);\n    text-align: center;\n  }\n  input {\n    position: absolute;\n    inset: 0;\n    width: 100%;\n    height: 100%;\n    margin: 0;\n    border-radius: in\
herit;\n    appearance: none;\n    cursor: pointer;\n  }\n  label:has(:checked) {\n    background: var(--card);\n    color: var(--ink);\n  }\n  :checked {\n    border: 1px solid var(--edge);\n  }\n}\n\n.tick {\n  m\
in-height: 34px;\n  margin-right: 10px;\n}\n";addStyles(fields_default);var WALLS="The container is the smallest square that holds everything and has its corner where the floor meets the wall, so it grows only up and to the right. The adversary needs that: otherwise you c\
ould tuck its last square into a notch on the far side.";var GAMES={density:{title:"Stay dense",aim:"How long can you last?",goal:"Keep my squares inside the red line, or the container gets too empty \
and you lose. Nobody gets past square 11.",rules:["A placed square never moves. The adversary sees where you put it, and then chooses the size of the next.","You lose when the container is at most 3/7\
 full, with a thousandth added, since the best play only comes ever closer to 3/7. Everyone loses in the end. Reaching square 5, 7 and 11 earns a star each, and of two equally long games the fuller on\
e is better.",WALLS],question:"Why does everyone lose?"},side:{title:"Stay small",aim:"How small can you keep it?",goal:"Drag in four small squares, and perhaps one big one, so that the container arou\
nd them stays as small as you can.",rules:["A placed square never moves. After four squares of side 1, the adversary decides whether to send one of side 2.","Your score is the container's side divided\
 by the smallest that could hold the same squares. Lower is better, and the lowest that anyone can reach earns three stars.",WALLS],question:"Why can nobody do better?"},stream:{title:"Beat a rival",aim:"\
Can you pack more than a program?",goal:"We both get the same squares, one at a time. Can you fill more of your container than I do?",rules:["The deal's number decides the squares, and there are more \
than the container can hold. One that fits nowhere is left out, and you may also skip one.","A rival with a promise keeps to rules that guard against the worst sequence. Most deals are ordinary, and y\
ou may use any gap.","A draw earns one star and a win two. For three, place more than every rival would."]}};var simple=({exact="",approx})=>/^\d{1,2}(\/\d)?$/.test(exact)?exact:rounded(approx);function resultOf({
squares:squares2,view}){const{score,cause}=view.ending;if(cause.kind==="exhausted")return`${percent2(score.approx)} full`;if(cause.kind==="outguessed")return`${simple(score)} ${simple(score).includes(
"/")?"of":"times"} the best side`;return`${squares2.length} of ${view.length} squares, ending ${percent2(score.approx)} full`}var SEEDS=2**32;function setupOf({level="density",algorithm="hybrid-shelf",seed=1}){return level==="stream"?{level,algorithm,seed}:{level,algorithm:void 0,seed:void 0}}function faceOf(algorithm){if(algorithm.includes("brick"))return"brick";if(algorithm.includes("staircase"))return"stairs";if(algorithm.includes("greedy"))return"greedy";return algorithm==="bottom-left"?
"lefty":"shelf"}function withTimeline(algorithm,sides,ask,container){const timeline=new Timeline(algorithm,container);try{if(sides)timeline.queue(sides);timeline.advance(Infinity);return ask(timeline)}finally{timeline.
free()}}function packed(algorithm,sides,container){const draw=timeline=>{const{length}=timeline;const geometry=timeline.geometry(0,length);const placed=Array.from({length},(_2,index)=>index).filter(index=>boundsAt(
geometry,index).x>=0);const frame=timeline.frame(length);return{frame,free:frame.outlines.filter(({kind})=>kind==="free").map(({bounds})=>bounds),squares:placed.map(index=>boundsAt(geometry,index)),slots:placed.
flatMap(index=>slotBounds(geometry,index*SQUARE)??[]),run:()=>pack(algorithm,sides,{container})}};return withTimeline(algorithm,sides,draw,container)}var AGAIN="again";var ON="on";function triesIn(moves){const tries=[[]];for(const move of moves)if(move===AGAIN)tries.push([]);else tries.at(-1).push(move);return tries}function stepsIn(moves,most){if(moves.
length>most||moves.some(move=>move!==ON))throw new Error("The scene has no such move.");return moves.length}var share=value=>`${Number((100*value).toFixed(1))}\u202F%`;var reading=(full,goal)=>({full,
text:`${share(full)} full`,goal});function shapes(kind,all,name=kind){return all.map((bounds,index)=>({key:`${name} ${index}`,kind,bounds}))}var reachOf=all=>Math.max(0,...all.flatMap(({x,y,width,height})=>[
x+width,y+height]));function say(line,values){return line.replace(/\{(\w+)\}/g,(_2,name)=>String(values[name]))}var HABITS={greedy:"I\u2019m Greedy. I always take the tightest spot.",shelf:"I\u2019m Shelf. I fill one row at a time, and never go back.",lefty:"I\u2019m Lefty. I take the lowest spot, as far left as pos\
sible.",brick:"I\u2019m Brick. When I run out of bricks, I double them.",stairs:"I\u2019m Stairs. I build a staircase, and never look under it."};function winningTry(problem,moves){const games=triesIn(
moves).map(sides=>judgeLevel(problem,sides.join()));if(games.slice(0,-1).some(({left})=>left))throw new Error("A try was left unfinished.");return games.findIndex(({stars})=>stars)+1||void 0}var targetOf=({
goal,stars})=>goal==="side"?sideValue(stars[0]).approx:void 0;function scene(level,sides){const{frame,squares:squares2,slots,run}=packed(level.algorithm,sides.join(),level.file.container);const[box2,target]=[
frame.container.approx,targetOf(level)];const refused=frame.refused?[frame.attempt??squareBounds(0,box2,frame.square.side.approx)]:[];const goal=target?shapes("goal",[squareBounds(0,0,target)]):[];const board={
box:box2,room:Math.max(box2,target??0,reachOf(refused)),shapes:[...faceOf(level.algorithm)==="shelf"?[]:shapes("reserved",slots),...goal.map(shape=>({...shape,label:decimal(target,3)})),...[...shapes(
"square",squares2),...shapes("refused",refused)].map((shape,index)=>({...shape,label:sides[index]}))]};const area=level.hand.reduce((sum,{approx})=>sum+approx**2,0);const aim=target?{at:area/target**2,
text:`Goal: box ${decimal(target,3)}`}:void 0;return{board,box:box2,run,meter:reading(frame.density.approx,aim)}}function hand(problem,start){return moves=>{const level=readProblem(problem);const{hints,
words}=level.file;const tries=triesIn(moves);const sides=tries.at(-1);const won=winningTry(problem,moves)===tries.length;const{box:box2,...shown}=scene(level,sides);const[face,target]=[faceOf(level.algorithm),
targetOf(level)];if(won){const cry=target?`Ouch, ${decimal(box2,3)} wide!`:"It doesn\u2019t fit!";return{...shown,face,mood:"shocked",line:`${cry} ${words?.account??""}`,done:true}}if(!judgeLevel(problem,
sides.join()).left){const line=target?`Ha! I got away with a box of ${decimal(box2,3)}, and you needed ${decimal(target,3)}.`:"Ha! In that order, every square fits.";return{...shown,face,mood:"smug",line,
actions:[{label:"Try again",move:AGAIN}]}}const task=target?`Tap these squares in an order that stretches my box to ${decimal(target,3)}.`:"Order these squares so that one doesn\u2019t fit.";const hint=tries.
length>3?hints?.answer:tries.length>1?hints?.nudge:void 0;const unsent=[...sides];const cards=level.hand.map(({exact,approx})=>{const at2=unsent.indexOf(exact);return{side:exact,approx,sent:at2>=0&&unsent.
splice(at2,1).length>0}});return{...shown,face,line:hint??`${start??HABITS[face]} ${task}`,control:{kind:"hand",cards}}}}var TRIES=3;function chosenPuzzle(id){if(!puzzleIds().includes(id))throw new Error(`There is no puzzle \u201C${id.slice(0,40)}\u201D.`);return{storedId:`puzzle-${id}`,problem:id,title:readProblem(id).
file.title,scene:{mode:"puzzle",level:id}}}var chosenPuzzles=()=>puzzleIds().map(chosenPuzzle);function dealtPuzzle(seed){return{storedId:`puzzle-${seed}`,problem:dealPuzzle(seed),title:`Puzzle ${seed}`,
scene:{mode:"puzzle",seed}}}var starsOnTry=won=>won?Math.max(0,TRIES+1-won):0;var BRICK="dynamic-brick";function notchesIn([smallest,largest],between){return classEdges(BRICK,smallest,largest).flatMap(({at:at2,above})=>{const plain=Array.from({length:between},(_2,step)=>at2.approx*
Math.SQRT2**((step+1)/(between+1)));const edge=decimal(at2.approx,3);return[{text:at2.exact,spoken:`${edge}: just fits`,kind:"edge"},{text:above.exact,spoken:`a hair over ${edge}`,kind:"hair"},...plain.
filter(side=>side<largest).map(side=>({text:decimal(side,3),spoken:decimal(side,3)}))]})}function offered(notches,moves){const stray=moves.find(move=>!notches.some(({text:text2})=>text2===move));if(stray)
throw new Error(`The handle does not stop at ${stray.slice(0,40)}.`)}function drawn({frame,squares:squares2,slots,free},room,held=[]){const box2=frame.container.approx;return{box:box2,room:Math.max(room,
box2,reachOf([...slots,...free])),shapes:[...shapes("free",free).map(shape=>({...shape,key:`free ${shape.bounds.x} ${shape.bounds.y}`})),...shapes("reserved",slots),...shapes("square",squares2).map((shape,index)=>held.
includes(index)?{...shape,kind:"held"}:shape)]}}function tuning({sides,range,between,first,room,goal,words}){return(moves,pulled)=>{const notches=notchesIn(range,between);offered(notches,moves);const index=pulled??
first;const side=moves[0]??notches[index].text;const text2=sides.map(each=>each==="$"?side:each).join();const packing=packed(BRICK,text2);const won=withTimeline(BRICK,text2,it2=>it2.meets(it2.length,{
measure:"full",relation:"<=",bound:goal}));if(moves.length>1||moves.length&&!won)throw new Error("That side does not reach the goal.");const[full,at2]=[packing.frame.density.approx,sideValue(goal).approx];
const held=sides.flatMap((each,place)=>each==="$"?[place]:[]);const view={face:"brick",mood:won?"shocked":"calm",line:say(won?words.won:words.task,{goal:share(at2),full:share(full)}),board:drawn(packing,
room,held),meter:reading(full,{at:at2,text:`Get below ${share(at2)}`}),run:packing.run};if(moves.length)return{...view,done:true};return{...view,control:{kind:"handle",label:"Side",notches,index},actions:[
{label:won?"Next":notches[index].spoken,move:side,disabled:!won,leaves:true}]}}}var sentAtFloor=moves=>triesIn(moves).at(-1).filter(move=>move!==ON);function floor(range,most,words){return(moves,pulled)=>{
const notches=notchesIn(range,0);const sent=sentAtFloor(moves);offered(notches,sent);const ended=sent.length>=most||sent.length>1&&moves.at(-1)===ON;const index=pulled??notches.length>>1;const made=packed(
BRICK,sent.join());const packing=ended?made:packed(BRICK,[...sent,notches[index].text].join());const promise=findAlgorithm(BRICK).guarantee;const values={promise,lowest:share(made.frame.lowestDensity?.
approx??1)};const view={face:"brick",mood:sent.length>1?"smug":"calm",line:say(words[ended?"ended":sent.length>1?"going":"task"],values),board:drawn(packing,ended?0:2*range[1],ended?[]:[sent.length]),
meter:reading(packing.frame.density.approx,{at:sideValue(promise).approx,text:`Get below ${share(sideValue(promise).approx)}`}),run:made.run};const again={label:"Clear",move:AGAIN,quiet:true};if(ended)
return{...view,done:true,actions:[again]};const{kind,text:text2}=notches[index];const size=decimal(sideValue(text2).approx,2);const send={label:kind==="hair"?`Send ${size} + hair`:`Send ${size}`,move:text2};
return{...view,control:{kind:"handle",label:"Side",notches,index},actions:[{...again,disabled:!sent.length},send,{label:"Give up",move:ON,quiet:true,disabled:sent.length<2}]}}}function sending(algorithm,steps){
const after=step=>packed(algorithm,steps.slice(0,step+1).map(([sides])=>sides).join());return moves=>{const step=stepsIn(moves,steps.length-1);const[packing,whole3]=[after(step),after(steps.length-1)];
const[,line,label2]=steps[step];const full=packing.frame.density.approx;const pictured=each=>algorithm===BRICK?each:{...each,slots:[],free:[]};const{room}=drawn(pictured(whole3),1.1*whole3.frame.container.
approx);return{face:faceOf(algorithm),mood:label2?"calm":"smug",line:say(line,{full:share(full)}),board:drawn(pictured(packing),room),meter:reading(full),actions:label2?[{label:label2,move:ON}]:[],run:packing.
run,done:!label2}}}var BRICK2="dynamic-brick";function folding(side,words){return moves=>{const folds=sheetFolds(side);const made=folds.slice(0,stepsIn(moves,folds.length));const done=made.length===folds.length;const sheet=made.
at(-1)?.[0]??{x:0,y:0,width:1,height:Math.SQRT2};const{approx}=sideValue(side);const full=approx**2/(sheet.width*sheet.height);const shape=share(Math.min(sheet.width,sheet.height)/Math.max(sheet.width,
sheet.height));const drawn4=[...shapes("free",made.map(([,far])=>far)),...shapes("reserved",[sheet]),...shapes("square",[squareBounds(0,0,approx)])];return{face:"brick",line:say(words[done?"done":made.
length?"again":"task"],{shape}),board:{room:Math.SQRT2,shapes:drawn4,grab:done?void 0:ON},meter:{full,text:`The sheet is ${share(full)} full`},actions:done?[]:[{label:"Fold",move:ON}],done}}}var proofOn=sides=>withTimeline(
BRICK2,sides,brickProof);var LOSSES=["squaresInBricks","bricksInLargest","largestInSquare"];var LEAST_OVERHANG=.06;var inHalf=({opener,brick,half},{squares:squares2},dragged)=>{const far={...half,x:brick.width-half.width,y:brick.
height-half.height};const side=squares2[opener].width;const own=squareBounds(dragged?far.x:0,dragged?far.y:0,side);const over=Math.max(side-Math.min(half.width,half.height),LEAST_OVERHANG*side);const overhang=far.
x?{...own,x:brick.width,width:over}:{...own,y:brick.height,height:over};return[{key:`reserved ${opener}`,kind:"reserved",bounds:{...brick,x:0,y:0}},...shapes("goal",[far],"half"),{key:`square ${opener}`,
kind:"held",bounds:own},...shapes("refused",dragged?[overhang]:[])]};var whole2=({slots,squares:squares2})=>[...shapes("reserved",slots),...shapes("square",squares2)];var inBrick=({brick,gaps,largest},packing,dragged)=>[
{key:"sheet",kind:"free",bounds:largest},...whole2(packing),...shapes("free",gaps.map(([gap])=>gap)),...shapes("goal",[brick]),...shapes("held",gaps.map(both=>both[Number(dragged)]))];var inSquare=({largest},packing,dragged)=>{
const side=reachOf([largest]);const beside=largest.width<largest.height?{x:1.08*side}:{y:1.08*side};const sheet=dragged?{key:"sheet",kind:"free",bounds:largest}:{key:"sheet",kind:"held",label:"my shee\
t",bounds:{...largest,...beside}};return[...dragged?whole2(packing):[],...shapes("goal",[squareBounds(0,0,side)]),sheet]};function proof(sides,lines2,labels){return moves=>{const step=stepsIn(moves,5);
const found=proofOn(sides);if(!found)throw new Error("The proof needs at least two squares.");const packing=packed(BRICK2,sides);const least=measure=>withTimeline(BRICK2,sides,it2=>it2.measure(it2.length,
measure).provedLeast);const factors=LOSSES.map(measure=>least(measure).approx);const shown=[inHalf,inBrick,inSquare][step>>1](found,packing,step%2===1);const proved=factors.slice(0,Math.ceil(step/2));
const full=proved.reduce((product,factor)=>product*factor,1);const text2=proved.length>1?`${proved.map(share).join(" \xD7 ")} = ${share(full)}`:share(full);const[first,second,third]=factors.map(share);
return{face:"brick",mood:step===5?"smug":"calm",line:say(lines2[step],{first,second,third,promise:least("product").exact}),board:{room:reachOf(shown.map(({bounds})=>bounds)),shapes:shown,grab:step%2?void 0:
ON},meter:{full,text:proved.length?`At least ${text2}`:"Nothing lost yet"},actions:step<5?[{label:labels[step],move:ON,quiet:step%2===0}]:[],done:step===5,run:packing.run}}}var known4=new WeakMap;function choiceAt(position){const{opening,side}=position;const[sides,numbers]=[opening.map(([each])=>each),Uint32Array.from(opening,([,corner])=>corner)];if(!known4.has(position))
known4.set(position,cornerChoice(sides,numbers,side));return known4.get(position)}function drawn2({squares:squares2,cells,container},room){const spent=shapes("reserved",cells).map(cell=>({...cell,key:`${cell.
bounds.x} ${cell.bounds.y}`}));return{box:container,room:Math.max(room,reachOf(cells)),shapes:[...spent,...shapes("square",squares2)]}}function placesOf(corners,priced){return corners.map(({boards,price},index)=>({
bounds:boards[0].squares.at(-1),move:String(index),label:priced?String(price):void 0}))}function building(sides,lines2){return moves=>{if(moves.length>=sides.length||moves.some(move=>!/^\d$/.test(move)))
throw new Error("There is no such corner.");const opening=[0,...moves].map((corner,at2)=>[sides[at2],Number(corner)]);const next=sides[opening.length];const{before,bank,corners}=choiceAt({opening,side:next??
sides[0]});const places=next?placesOf(corners,false):[];return{face:"stairs",line:say(lines2[moves.length],{bank}),board:{...drawn2(before,Math.max(before.container,reachOf(places.map(({bounds})=>bounds)))),
places},meter:{...reading(before.density),text:`${share(before.density)} full, ${bank} coins`},control:next?{kind:"piece"}:void 0,done:!next}}}function choosingCorner(position,priced,words){return moves=>{
const{before,bank,corners}=choiceAt(position);const room=reachOf(corners.flatMap(({boards:boards2})=>boards2[0].squares));const promise=sideValue(findAlgorithm("dynamic-staircase").guarantee).approx;const at2=priced?
promise:Math.floor(100*corners.find(({best:best2})=>best2).boards.at(-1).density)/100;const meter=({density},earned=0)=>reading(density,{at:at2,text:priced?`${bank+earned} coins`:`End above ${share(at2)}`});
const[choice,...rest]=triesIn(moves).at(-1);if(choice===void 0){const places=placesOf(corners,priced);const line=say(words.task,{bank,goal:share(at2)});return{face:"stairs",line,board:{...drawn2(before,
room),places},meter:meter(before),control:{kind:"piece"}}}const corner=corners[Number(choice)];if(!corner)throw new Error("There is no such corner.");const{boards,price,gain,affordable,best}=corner;const step=stepsIn(
rest,boards.length-1);const now=boards[step];const view=line=>({face:"imp",line:say(line,{bank,price,goal:share(at2),full:share(now.density)}),board:drawn2(now,room),meter:meter(now,affordable?gain:0)});
if(step<boards.length-1)return{...view(words.placed),auto:ON};if(priced?affordable:best)return{...view(words.good),mood:"shocked",done:true};return{...view(words.poor),mood:"smug",actions:[{label:"Try\
 again",move:AGAIN}]}}}function pricing(position,corner,steps){return moves=>{const step=stepsIn(moves,3);const{before,corners}=choiceAt(position);const{price,need,gain,boards}=corners[corner];const after=boards[0];
const room=reachOf(after.merged);const bounds=after.squares.at(-1);const placed=drawn2(after,room);const adding={...placed.shapes.at(-1),kind:"held",label:`+${gain}`};const pictures=[{...drawn2(before,
room),places:[{bounds,move:ON,label:String(price)}]},{...placed,shapes:placed.shapes.with(-1,adding)},{...placed,box:void 0,shapes:placed.shapes.filter(({kind})=>kind==="reserved"),grab:ON},{room,shapes:drawn2(
{...after,cells:after.merged,squares:[]},room).shapes}];const[line,label2]=steps[step];return{face:"stairs",line:say(line,{price,need,gain}),board:pictures[step],meter:reading((step?after:before).density),
control:step?void 0:{kind:"piece"},actions:label2?[{label:label2,move:ON}]:[],done:step===3}}}var BACK="back";var squaresOf=({squares:squares2,picture})=>squares2.map((_2,index)=>boundsAt(picture.squares,index));function drawn3(match,spots=match.view.spots){const{container,room,next}=match.view;
const places=spots.map(({bounds,position})=>({bounds,move:position}));const reach=Math.max(container.approx,reachOf(spots.map(({bounds})=>bounds)));return{box:container.approx,room:next?Math.max(3,reach,
Math.min(room,1.5*container.approx)):container.approx,shapes:shapes("square",squaresOf(match)),places}}function playing(match){return{face:"imp",meter:reading(match.view.density.approx),run:()=>match.
ask(game=>game.run())}}function hindsight(words){return moves=>{const shown=moves.at(-1)===ON;const match=new Match({level:"side"},["0,0",...shown?moves.slice(0,-1):moves]);const{container,ending}=match.
view;const board=drawn3(match);if(ending?.cause.kind!=="outguessed"){stepsIn(moves.filter(move=>move===ON),0);const line2=words.small[moves.length]??words.big;return{...playing(match),mood:line2===words.
big?"smug":"calm",line:line2,board,control:{kind:"piece"}}}const{side,squares:squares2,centre}=ending.cause;const values={box:decimal(container.approx),best:side};const line=say((shown?words.shown:words.
lost)[squares2.length>4||centre?"tight":"spread"],values);if(!shown)return{...playing(match),mood:"smug",line,board,actions:[{label:"Show me",move:ON}]};const area=squares2.reduce((sum,{width})=>sum+width**
2,0);const best={...board,box:side,shapes:shapes("square",squares2)};return{...playing(match),line,board:best,meter:reading(area/side**2),done:true}}}var known5;var allBranches=()=>known5??=ceilingBranches();
var dense=moves=>new Match({level:"density"},moves);function branchOf({view,moves}){const branch=allBranches().find(({choices})=>choices===view.choices);return!view.next&&branch?.moves.length===moves.
length?branch:void 0}function explored(moves){const ended=new Set;const isOpen=choices=>allBranches().some(it2=>!ended.has(it2)&&it2.choices.startsWith(choices));let game=["0,0"];for(const move of moves){
if(move===AGAIN){const branch=branchOf(dense(game));if(!branch)throw new Error("A try was left unfinished.");ended.add(branch);const forks=game.map((_2,count)=>dense(game.slice(0,count)));game=forks.findLast(
({view})=>view.fork&&isOpen(view.choices))?.moves??game}else game=move===BACK?game.slice(0,-1):[...game,move]}return{match:dense(game),ended,isOpen}}function everyBranch(words){return moves=>{const{match,
ended,isOpen}=explored(moves);const{next,density,spots,fork,choices,deadSide,line:limit}=match.view;const[retries,branch]=[ended.size>0,branchOf(match)];if(branch)ended.add(branch);const goal=`${Math.
ceil(100*limit.density)}\u202F%`;const view=(line,rest)=>({...playing(match),line:say(words[line],{goal,full:share(density.approx)}),board:drawn3(match),meter:reading(density.approx,{at:limit.density,
text:`Stay above ${goal}`}),tree:{isDue:fork,choices,branches:allBranches().map(it2=>({choices:it2.choices,density:ended.has(it2)?it2.density:void 0}))},...rest});if(!isOpen(""))return view("all",{mood:"\
smug",done:true});if(branch)return view("ended",{mood:"smug",actions:[{label:"Go back",move:AGAIN}]});if(!next)return view("slip",{mood:"smug",actions:[{label:"Take it back",move:BACK}]});const control={
kind:"piece"};if(fork){const open2=spots.filter(({position})=>isOpen(dense([...match.moves,position]).view.choices));return view(retries?"other":"fork",{control,board:drawn3(match,open2)})}if(retries){
const fullest=spots.toSorted((a3,b)=>b.density-a3.density)[0];return view("forced",{auto:fullest.position,board:{...drawn3(match),places:[]}})}const leftGaps=choices!==""&&deadSide!==dense(match.moves.
slice(0,-1)).view.deadSide;return view(leftGaps?"gaps":moves.length?"next":"start",{control})}}var CELLS=7;function counting(lines2){return moves=>{const step=stepsIn(moves,2);const match=dense(allBranches()[0].
moves);const box2=match.view.container.approx;const cell=box2/CELLS;const squares2=squaresOf(match);const[earlier,last]=[squares2.slice(0,-1),squares2.slice(-1)];const[old,added]=[earlier,last].map(all=>Math.
round(all.reduce((sum,{width})=>sum+(width/cell)**2,0)));const rows=(old+added)/CELLS;const cells=(count,height)=>Array.from({length:count},(_2,at2)=>squareBounds(cell*Math.floor(at2/height),cell*(at2%
height),cell));const poured=shapes("square",cells([0,old,old+added][step],rows),"cell");const corner=reachOf(earlier);const board={box:box2,room:box2,grab:step<2?ON:void 0,shapes:[...shapes("line",cells(
CELLS**2,CELLS)),...step<2?shapes("goal",[squareBounds(0,0,corner)]):[],...step<1?shapes("held",earlier):[],...poured.map((shape,index)=>({...shape,label:index===poured.length-1?`${index+1}`:void 0})),
...step<2?shapes(step?"held":"square",last,"last"):[]]};const values={old,added,corner:Math.round((corner/cell)**2),sum:old+added,all:CELLS**2};const actions=step<2?[{label:"Count",move:ON}]:[];return{
...playing(match),line:say(lines2[step],values),board,actions,done:step===2}}}var SHOWN=35;var RUNAWAY=999;var Solving=class{constructor(columns,rows,percent3){this.pass=()=>{const{solver}=this;if(!solver)return;const needs=solver.pass();const entries=this.entries(solver);const isOver=needs===
"settled"||entries.some(({need})=>need>RUNAWAY);this.table={...this.table,needs:isOver?needs:"rising",entries};if(isOver)this.stop()};const solver=this.solver=new TableSolver(columns,rows,percent3);this.
count=solver.needs().length;this.table={columns,rows,needs:"rising",entries:this.entries(solver)}}get finished(){return!this.solver}entries(solver){const[needs,length]=[solver.needs(),Math.min(SHOWN,this.
count)];return Array.from({length},(_2,place)=>{const index=Math.round(place*(this.count-1)/(length-1));return{heights:[...solver.heights(index)],need:needs[index]}})}stop(){this.solver?.free();this.solver=
void 0}};function solving({columns,rows,aims,first,highest,words}){let current;const notches=Array.from({length:aims[1]-aims[0]+1},(_2,step)=>{const text2=String(aims[0]+step);return{text:text2,spoken:`${text2}\
 %`,kind:"edge"}});return(moves,pulled)=>{const done=moves.length>0;if(done&&moves.join()!==String(highest))throw new Error("That is not the highest aim that settles.");const index=pulled??first-aims[0];
const aim=done?highest:aims[0]+index;if(current?.aim!==aim){current?.solving.stop();current={aim,solving:new Solving(columns,rows,aim)}}const{table:table2,count,finished,pass}=current.solving;const won=done||
aim===highest&&table2.needs==="settled";const line=won?"won":pulled===void 0||table2.needs==="rising"?"task":table2.needs;return{face:"stairs",mood:won?"smug":table2.needs==="runningAway"?"shocked":"c\
alm",line:say(words[line],{aim:`${aim}\u202F%`,count:whole(count)}),board:table2,meter:{full:aim/100,text:`Aim: ${aim}\u202F% full`},control:done?void 0:{kind:"handle",label:"Aim",notches,index},actions:done?
[]:[{label:"Next",move:String(aim),disabled:!won,leaves:true}],work:finished?void 0:{step:pass,after:count>SHOWN?30:330},done,proves:won}}}var scene2=(id,act,pins)=>({id,act:()=>act,pins});function handScene(id,puzzle,greeting){return{...scene2(id,hand(puzzle,greeting)),puzzle}}var PEBBLE="1/16";var HAIR="1+eps";var FLOOR="floor";var PROOF="\
proof";var ANSWERING="Now it\u2019s my turn. I get two squares, and they take the best corners.";var TRAP={opening:[["1.415",0],["1.001",0],["1.415",1],["1.415",0]],side:"1.415"};var PRICED={opening:[
["1.415",0],["1.001",0],["2.001",1],["1.001",1],["1.415",1]],side:"2.001"};var CHAPTERS=[{id:"pack",title:"You pack",about:"Why packing is hard when you cannot see what comes next.",scenes:[scene2("fo\
ur-squares",hindsight({small:["I\u2019m the Imp. I send parcels, and you pay for the square box around them. Keep it small! Drag this one in.","The box stretches to hold them, and a packed square neve\
r moves. Here\u2019s another.","One more. I won\u2019t tell you what comes after it."],big:"What a neat little block. Now fit this big one in!",lost:{tight:"Your box is {box} wide. The same five squar\
es fit in a smaller one.",spread:"You left room for a big one, so I won\u2019t send it. Your box is {box} wide, for four little squares."},shown:{tight:"They fit in {best}. But you could not have know\
n! Had you left room, the big one would never have come.",spread:"They fit in {best}. But you could not have known! Had you packed tightly, a big one would have come."}}))]},{id:"cruel",title:"Now you\
 be cruel",about:"The student chooses the order of some squares, to make a greedy packer waste room.",scenes:[handScene("first-hand","four-and-one","Your turn to be cruel! I\u2019m Greedy: I take the tight\
est spot."),handScene("second-hand","the-step","Sorting them won\u2019t beat me this time."),scene2("no-promise",sending("dynamic-greedy",[["3, 2, 3, 4","So you found a weak moment. Send me some more,\
 and watch me fill those gaps.","Send more"],["2, 1, 3, 2, 1, 2, 1, 1, 2","No search has pushed me below 30\u202F% full. But that is a test, and no promise. How full could any packer promise to stay?"]]))]},
{id:"ceiling",title:"Can anyone be safe?",about:"Why no packer can keep a growing container more than 3/7 full.",scenes:[scene2("every-branch",everyBranch({start:"You pack again, as well as anyone cou\
ld. Keep the box above {goal} full, whatever I send.",next:"Still above {goal}. Pushing a square into a corner never hurts, so only these spots matter.",fork:"Now a real choice: in the middle, or alon\
g a wall? The little tree below keeps track of your choices.",other:"Here is a choice that you haven\u2019t tried yet.",gaps:"See those gaps? From now on, my squares are too big for them.",forced:"The\
se squares have only one sensible spot, so watch.",slip:"Only {full} full! A tighter spot would have kept you alive.",ended:"Down to {full}, and that branch is dead. Would another choice have saved yo\
u?",all:"Every branch ends below {goal}. You have tried every real choice, so no packer can do better than you did."})),scene2("count",counting(["Here\u2019s my trick. First I make you leave gaps in a corn\
er. Tap the gold squares, to count what they cover.","Only {old} of the corner\u2019s {corner} cells. My last square is too big for the gaps, so it stands outside. Count it too.","{old} and {added} ma\
ke {sum} of {all} cells, which is 3/7. No packer can ever promise more. Let\u2019s pin that."]),"ceiling")]},{id:"bricks",title:"A packer that promises",about:"The student attacks Dynamic Brick, and t\
hen proves that it keeps its container 1/8 full.",scenes:[scene2("fold",folding("0.3",{task:"I\u2019m Brick, and I can make a promise. I give each square a sheet, folded until it only just fits. Fold this \
one.",again:"Half the size, and the same shape: {shape} as wide as it is long. The square still fits in half, so fold again.",done:"That\u2019s the square\u2019s brick, and no other square may use it. The outli\
ned halves are free bricks, for later."})),scene2("double",sending("dynamic-brick",[["1","This square has taken my whole sheet. Now send me another.","Send another"],["1","No brick was free, so I unfo\
lded: my sheet doubled. It may reach outside the box, which only has to hold the squares.","Send a small one"],["0.3","I doubled again, and folded the new half down to size. That leaves at most one fr\
ee brick of each size.","Send one more"],["0.6","That one took a free brick. I only fold when I lack the right size, so no two free bricks are alike."]])),scene2("hair",tuning({sides:["$","$"],range:[
.7,1.3],between:5,first:4,room:3,goal:"0.345",words:{task:"Attack me with two equal squares. Each tall tick is a size that just fits its brick. Which size wastes most?",won:"A hair too large for one b\
rick! So each gets a brick twice as big, and fills only a third of it."}})),scene2("pebble",tuning({sides:["$",HAIR],range:[.06,1],between:0,first:16,room:3,goal:"0.174",words:{task:"Keep the blue one\
 a hair too large. Which square should come before it, to make my box emptiest?",won:"A pebble! It adds almost nothing, yet no brick beside it is big enough, so I had to double. Only {full} full!"}})),
scene2(FLOOR,floor([.12,1.5],8,{task:"And yet I promise to stay at least {promise} full, always. Send any squares you like, and try to break that promise.",going:"Your best so far is {lowest}. My prom\
ise of {promise} still holds. Keep sending, or give up.",ended:"At your best I was {lowest} full, but nobody gets me below {promise}. I lose room in only three ways. Come and see."})),{id:PROOF,pins:"\
rival",act:(board=`${PEBBLE}, ${HAIR}`)=>proof(board,["First, a square wastes part of its brick. Could it manage with half? Drag it into the green half.","It sticks out, if only by a hair. So it\u2019s ove\
r half as long as its brick, and {third} as wide: it fills {first}.","Second, free bricks. When I last doubled, these gold ones in my old half were too small. Drag them into the brick I used instead.",
"No two are alike, so they fit. That one brick makes up for every gap in my old half. So {second} is used.","Third, my box is square, and my sheet is not. Lay the whole sheet on the green square, whic\
h is just as long.","It covers {third}, and my box is never larger than that square. All three losses together still leave {promise}. Pin it!"],["Move it for me","Next loss","Move them for me","Last l\
oss","Move it for me"])}]},{id:"staircase",title:"The staircase",about:"How a table that a computer has solved keeps a growing container 1/5 full.",scenes:[scene2("same-pebble",sending("dynamic-stairc\
ase",[[PEBBLE,"I\u2019m Stairs, and I promise more than Brick. Your pebble is in my corner. Go on, try the same trick.","Send the big one"],[HAIR,"Still {full} full! I never double. I keep my packing \
in the shape of a staircase. Now you be me."]])),scene2("build",building(["1.415","2.001","1.001","1.415"],["I pack on a grid. A square uses up every cell that it enters, even by a hair. Give this one\
 a corner.","I also give up any cells below a square, or to its left. That keeps the violet shape a simple staircase.","Packed area earns coins, so a bigger square earns more. You have {bank} so far. \
Place one more.","A staircase and {bank} coins: that\u2019s all I need to remember. Now let\u2019s see you do it against the Imp."])),scene2("corner",choosingCorner(TRAP,false,{task:"Here is a harder \
staircase. Choose a corner, and then the Imp sends his two worst squares. Which corner leaves him least?",placed:ANSWERING,poor:"From that corner, you end up only {full} full. Another one would have k\
ept you above {goal}.",good:"Bah, I pass! No two squares get you below {full}. The snug corner in the middle was my trap."})),scene2("prices",choosingCorner(PRICED,true,{task:"I never guess. Each corn\
er has a price. With that many coins, you can stay {goal} full for ever. You have {bank}.",placed:ANSWERING,poor:"That corner needed {price} coins, and you had {bank}. You\u2019re down to {full}, and no lo\
nger sure to be safe.",good:"Bah! You needed {price} and had {bank}. Coins are never spent, so you only get richer. But where did that {price} come from?"})),scene2("one-price",pricing(PRICED,0,[["I l\
ook one move ahead. Put the square there again."],["My table says that this new staircase needs {need} coins. The square itself brings {gain}. So beforehand, {price} are enough.","Forget the squares"],
["Only the staircase matters. But the box grows for ever, and my table is finite. So I merge cells in pairs.","Merge"],["Now it\u2019s a small staircase again, with coins twice as large. One table serves e\
very size! But each entry rests on another\u2026"]])),scene2("toy-table",solving({columns:2,rows:3,aims:[2,12],first:10,highest:6,words:{task:"So I start all {count} staircases of this toy grid at 0 c\
oins, and raise any that a square can beat. Find the highest aim that settles.",runningAway:"At {aim}, each entry pushes another one up, for ever. No number of coins is enough. Aim lower.",settled:"At\
 {aim}, the entries settle. That\u2019s safe, but you can aim higher.",won:"Settled! Every square now has a corner that leaves enough coins for the next staircase. So even this toy keeps {aim} for eve\
r."}})),scene2("real-table",solving({columns:7,rows:10,aims:[18,22],first:21,highest:20,words:{task:"A finer grid wastes less. Mine has {count} staircases, and your browser is solving them all now. Wh\
at can I promise?",runningAway:"{aim} runs away. Aim lower.",settled:"{aim} settles. Aim higher!",won:"{aim} settles, so I promise 1/5. That\u2019s a new result: a computer has checked it, but no person ha\
s yet."}}),"promise")]}];var ENDING={id:"end",title:"The open problem",about:"",scenes:[scene2("gap",()=>({face:"imp",line:"Stairs promises 1/5, and I stop everyone at 3/7. The best promise lies betwe\
en them, and nobody knows where. Your move.",board:"gap"}))]};var ALL_CHAPTERS=[...CHAPTERS,ENDING];var SCENES=ALL_CHAPTERS.flatMap(({scenes})=>scenes);var storedId=({id})=>`story-${id}`;function movesByScene(text2=""){const lines2=text2.split(";").map(line=>line.split(" "));return new Map(lines2.filter(([id])=>id).map(([id,...moves])=>[id,moves]))}function finishedIn({
scenes},text2){const moves=movesByScene(text2);return scenes.filter(({id,act})=>moves.has(id)&&act()(moves.get(id)).done)}function chapterTask(chapter,index){const{id,title,about,scenes}=chapter;const scene3={mode:"story",lesson:id};const count=text2=>finishedIn(chapter,text2).length;return{key:`story.${id}`,label:`Chapt\
er ${index+1}`,title,brief:about,starred:false,section:"lessons",id:storedId(chapter),scene:scene3,replay(text2){const[level,...moves]=text2.split(";").at(-1).split(" ");return{...scene3,level,moves:moves.
join(" ")}},judge(text2){const finished=count(text2);return finished===scenes.length?{stars:1,result:"Finished"}:{stars:0,result:`${finished} of ${scenes.length} scenes`}},beats:(text2,other)=>count(text2)>
count(other)}}function puzzleTask({storedId:id,problem,title,scene:scene3},index){const won=moves=>winningTry(problem,moves.split(" "));return{key:id.replace("-","."),label:index===void 0?"Dealt":`Puz\
zle ${index+1}`,title,brief:"Send a few squares in an order that beats a packer. Fewer tries earn more stars.",starred:true,unit:"tries",section:"levels",id,scene:scene3,replay:moves=>({...scene3,moves}),
judge(moves){const score=won(moves);if(score)return{stars:starsOnTry(score),result:`Solved on try ${score}`,score};return{stars:0,result:`Unsolved on try ${triesIn(moves.split(" ")).length}`}},beats:(moves,others)=>(won(
moves)??Infinity)<(won(others)??Infinity)}}function dealtTask(name){const seed=/^puzzle[-.](\d+)$/.exec(name)?.[1];return seed&&String(Number(seed)>>>0)===seed?puzzleTask(dealtPuzzle(Number(seed))):void 0}function readGoalRun(text2){const{code,seed,missed}=fieldsOf(parsed(text2));if(typeof code!=="string"||typeof seed!=="number"||seed!==seed>>>0)return void 0;return typeof missed==="number"?{code,seed,
missed}:{code,seed}}function compareRuns(one,other){const ranks=({missed,seed})=>[Number(missed===void 0),Number(seed===DEFAULT_SEED),missed??0];const theirs=ranks(other);return ranks(one).map((rank,index)=>rank-theirs[index]).
find(Boolean)??0}function readCode(moves){const run=readGoalRun(moves);if(!run)throw new Error("The record of its code is damaged.");return run}function goalTask({id,title,container,target}){const scene3={mode:"code",
level:id};const demand={fixed:`refuses no square until ${target} of a fixed container\u2019s area is offered`,growing:`keeps a growing container at least ${target} full`}[container];return{key:`goal.${id}`,
label:`Code, ${container} container`,title,brief:`Write a packer that ${target==="0"?"breaks no rule, whatever squares it is sent":demand}.`,starred:false,unit:"% at worst",section:"goals",id,scene:scene3,
replay:moves=>({...scene3,code:readCode(moves).code,seed:readCode(moves).seed}),judge:moves=>readCode(moves).missed===void 0?{stars:1,result:"Reached"}:{stars:0,result:"Not reached"},beats:(moves,others)=>compareRuns(
readCode(moves),readCode(others))>0}}var LEVEL_UNITS={side:"side",density:"% full",ratio:"ratio",refusal:"% offered"};var GAME_UNITS={density:"squares",side:"ratio",stream:"% full"};function lessonTask(lesson){const{id,number,title,about}=lesson;
const exercise=()=>lesson.pages.at(-1);const scene3={mode:"lesson",lesson:id};return{key:`lesson.${id}`,label:`Lesson ${number}`,title,get brief(){return`${about} ${lesson.pages.filter(({settings})=>!settings.
extra).length} short pages.`},starred:false,section:"lessons",id,scene:scene3,replay:moves=>({...scene3,step:exercise().step,moves}),judge:answer=>solves(exercise(),answer)?{stars:1,result:"Solved"}:{
stars:0,result:"Wrong answer"}}}function levelTask(level){const{id}=level;const{title,goal}=wordsOf(level);const scene3={mode:"adversary",level:id};return{key:`level.${id}`,label:`Level ${numberOf(level)}`,
title,brief:goal,starred:true,unit:LEVEL_UNITS[level.goal],section:"levels",id,scene:scene3,replay:moves=>({...scene3,moves}),judge(moves){const game=judgeLevel(id,moves);const score=showScore(level,game);
const named2={side:`side ${score}`,density:score,ratio:`ratio ${score}`,refusal:`${score} offered`}[level.goal];if(!game.score)return{stars:game.stars,result:"No score"};return{stars:game.stars,result:named2,
score:game.score.approx*(level.goal==="ratio"||level.goal==="side"?1:100)}},beats:(moves,others)=>beats(id,moves,others)}}function gameTask(setup){const{level,seed,algorithm}=setup;const play2=moves=>new Match(
setup,splitMoves(moves));const{title,goal}=GAMES[play2("").setup.level];const scene3={mode:"packer",...setup};const rival=algorithm&&findAlgorithm(algorithm).name;return{key:gameKey(setup),label:"Game",
title:rival?`${title} (${rival}, deal ${seed})`:title,brief:rival?`Place squares by hand, and fill more of the container than the algorithm ${rival}. The deal\u2019s number decides which squares you both g\
et.`:goal,starred:true,unit:GAME_UNITS[level],section:"games",id:gameId(setup),scene:scene3,replay:moves=>({...scene3,moves}),judge(moves){const match=play2(moves);if(!match.over)return{stars:0,result:`\
Not played to its end: ${match.squares.length} squares`};const{stars,score}=match.view.ending;const scores={density:match.squares.length,side:score.approx};return{stars,result:resultOf(match),score:scores[level]??
100*score.approx}},beats:(moves,others)=>play2(moves).beats(play2(others))}}var groups;function allGroups(){return groups??=[{title:"The story",about:"A first look that needs no mathematics. A chapter\
 takes about three minutes, and is done when all its scenes are.",tasks:CHAPTERS.map(chapterTask)},{title:"Puzzles",about:"The student chooses the order of a few given squares.",tasks:chosenPuzzles().
map(puzzleTask)},{title:"Lessons",about:"Questions beside a picture. A lesson is done when its last exercise is solved.",tasks:allLessons().map(lessonTask)},{title:"Levels",about:"The student chooses \
the sizes of squares that make an algorithm waste space.",tasks:allLevels().map(levelTask)},{title:"Games",about:"The student places the squares by hand, against the computer.",tasks:Object.keys(GAMES).
map(level=>gameTask(setupOf({level})))},{title:"Goals for code",about:"The student writes a packer in JavaScript, and the computer looks for its worst case.",tasks:GOALS.map(goalTask)}]}var allTasks=()=>allGroups().
flatMap(({tasks})=>tasks);function streamTask(seed,algorithm){if(seed===void 0||String(Number(seed)>>>0)!==seed)return void 0;try{return gameTask(setupOf({level:"stream",seed:Number(seed),algorithm}))}catch{
return void 0}}function findTask(key){const[,seed,rival]=/^game\.stream\.(\d+)\.(.+)$/.exec(key)??[];return allTasks().find(task=>task.key===key)??streamTask(seed,rival)??dealtTask(key)}var fullName=({label:label2,title})=>`${label2}: ${title}`;var verdicts=new Map;function verdictOn(task,moves){const game=`${task.key} ${moves}`;if(!verdicts.has(game)){try{verdicts.set(game,task.judge(moves))}catch(error){verdicts.set(game,{stars:0,result:causeOf(
error),illegal:true})}}return verdicts.get(game)}var VERSION=1;var LONGEST_TITLE=100;var LONGEST_NOTE=500;var MOST_TASKS=60;var titleOf=({title})=>plainLine(title,LONGEST_TITLE)||"Square packing";function plainLine(text2,longest){const line=text2.normalize().
replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu," ");return Array.from(line.trim()).slice(0,longest).join("").trim()}function plainNote(text2){const lines2=text2.split("\n").map(line=>plainLine(
line,LONGEST_NOTE));return Array.from(lines2.filter(Boolean).join("\n")).slice(0,LONGEST_NOTE).join("").trim()}function writeAssignment({title,tasks,note=""}){const keys=tasks.map(({task,needs})=>needs>
1?`${task.key}*${needs}`:task.key);const escaped=plainNote(note).replace(/[%/\n]/g,encodeURIComponent);return`${VERSION}/${plainLine(title,LONGEST_TITLE)}/${keys.join()}${escaped&&`;${escaped}`}/end`}
var withoutNote=text2=>text2.replace(/;[^/]*\/end$/,"/end");var identityOf=assignment=>withoutNote(writeAssignment(assignment));function readAssignment(text2){const version2=/^(\d{1,9})\//.exec(text2)?.[1];
if(Number(version2)>VERSION)throw new Error(`This assignment was made by a newer Squarely (assignment version ${version2}).`);const[,title,list,escaped=""]=/^1\/(.*)\/([^/;]*)(?:;([^/]*))?\/end$/s.exec(
text2)??[];if(list===void 0)throw new Error("This assignment is damaged. It may have been cut short.");const entries=list?list.split(","):[];if(entries.length>MOST_TASKS)throw new Error(`An assignment\
 may have at most ${MOST_TASKS} tasks.`);const tasks=entries.map(readTask);if(new Set(tasks.map(({task})=>task.key)).size<tasks.length)throw new Error("This assignment is damaged. It has a task twice.");
const note=plainNote(escaped.replace(/%(25|2F|0A)/g,decodeURIComponent));return{title:plainLine(title,LONGEST_TITLE),tasks,note}}function readTask(entry){const[,key="",stars="1"]=/^(.*?)(?:\*([123]))?$/s.
exec(entry);const task=findTask(key);if(task&&(task.starred||stars==="1"))return{task,needs:Number(stars)};throw new Error(`This assignment has a task \u201C${entry.slice(0,40)}\u201D that this Squarely do\
es not know.`)}function standingIn(set,moves,verdict,credited=0){const stars=Math.max(verdict?.stars??0,credited);return{...set,moves,verdict,stars,done:stars>=set.needs}}var countDone=standings2=>standings2.filter(({done})=>done).length;function percentDone(standings2){return Math.round(100*countDone(standings2)/(standings2.length||1))}init_configuration();init_configuration();init_constants();init_array();init_error();init_codec_stream();init_codec_worker();var MODULE_WORKER_OPTIONS={type:"module"};var ERROR_EVENT_TYPE="error";var MESSAGE_ERROR_EVENT_TYPE="messageerror";var ABORT_EVENT_TYPE="\
abort";var webWorkerSource;var webWorkerURI;var webWorkerOptions;setWebWorkerBackend(createWebWorkerInterface);function createWebWorkerInterface(workerData,config2){const{baseURI,chunkSize,workerStartupTimeout}=config2;
let{wasmURI}=config2;if(!workerData.interface){if(typeof wasmURI==FUNCTION_TYPE){wasmURI=wasmURI()}let worker;try{worker=getWebWorker(workerData.workerURI,baseURI,workerData)}catch{disableWebWorker(workerData);
return createWorkerInterface(workerData,config2)}Object.assign(workerData,{worker,workerAlive:false,terminated:false,startupError:null,interface:{run:async()=>{try{return await runWebWorker(workerData,
{chunkSize,wasmURI,baseURI,workerStartupTimeout})}catch(error){if(error&&error.workerStartupFailed){disableWebWorker(workerData);releaseWorkerStreams(workerData);return runWorker(workerData,config2)}if(error&&
error.codecImportFailed){if(workerData.reader){releaseWorkerStreams(workerData);return runWorker(workerData,config2)}workerData.onTaskFinished()}throw error}}}})}return workerData.interface}async function runWebWorker(workerData,config2){
if(!workerData.worker){const{startupError}=workerData;workerData.startupError=null;const error=startupError||new Error(ERR_WORKER_STARTUP_TIMEOUT);error.workerStartupFailed=true;throw error}let resolveResult,
rejectResult;const result=new Promise((resolve2,reject)=>{resolveResult=resolve2;rejectResult=error=>{const{outputSize,workerOptions}=workerData;workerOptions.outputSize=outputSize;if(isErrorObject(error)){
try{error.outputSize=outputSize}catch{}}reject(error)}});Object.assign(workerData,{reader:null,writer:null,outputSize:0,destinationFailed:false,destinationError:null,resolveResult,rejectResult,result});
const{readable,options}=workerData;const{writable,closed,abortPipe}=watchClosedStream(workerData.writable,workerData);try{sendMessage({type:MESSAGE_START,options,config:config2},workerData)}catch(error){
abortPipe();try{await closed}catch{}workerData.onTaskFinished();throw error}Object.assign(workerData,{reader:readable.getReader(),writer:writable.getWriter()});const{workerStartupTimeout}=config2;if(!workerData.
workerAlive&&Number.isFinite(workerStartupTimeout)&&workerStartupTimeout>=0){workerData.startupTimeout=setTimeout(()=>onStartupTimeout(workerData),workerStartupTimeout)}try{const resultValue=await result;
await closeWritable();await closed;return resultValue}catch(error){await closeWritable();abortPipe();try{await closed}catch{}const{outputSize,workerOptions,destinationFailed,destinationError}=workerData;
workerOptions.outputSize=outputSize;const workerFailed=isErrorObject(error)&&(error.codecImportFailed||error.workerStartupFailed);const reportedError=destinationFailed&&!workerFailed?destinationError:
error;if(isErrorObject(reportedError)){try{reportedError.outputSize=outputSize}catch{}}throw reportedError}async function closeWritable(){if(!writable.locked){try{await writable.getWriter().close()}catch{}}}}
function watchClosedStream(writableSource,workerData){const abortController=new AbortController;let aborting;const{writable,readable}=new TransformStream({transform(chunk,controller){workerData.outputSize+=
chunk.length;controller.enqueue(chunk)}});const closed=readable.pipeTo(writableSource,{preventClose:true,preventAbort:true,signal:abortController.signal});closed.catch(error=>{if(!aborting){Object.assign(
workerData,{destinationFailed:true,destinationError:error})}});const{signal}=workerData.workerOptions.streamOptions;if(signal){const onAbort=()=>abortController.abort(signal.reason);const removeAbortListener=()=>signal.
removeEventListener(ABORT_EVENT_TYPE,onAbort);signal.addEventListener(ABORT_EVENT_TYPE,onAbort);closed.then(removeAbortListener,removeAbortListener)}return{writable,closed,abortPipe:()=>{aborting=true;
abortController.abort()}}}function releaseWorkerStreams(workerData){const{reader}=workerData;if(reader){reader.releaseLock()}workerData.reader=null;workerData.writer=null}function terminateWorker(workerData){
const{worker}=workerData;if(worker){try{worker.terminate()}catch{}}workerData.interface=null}function getWebWorker(url,baseURI,workerData,isModuleType,useBlobURI=true){const{createWorker}=workerData;let worker,
resolvedURI,resolvedOptions;if(createWorker){worker=createWorker()}else if(webWorkerURI===UNDEFINED_VALUE||webWorkerSource!==url){const isFunctionURI=typeof url==FUNCTION_TYPE;if(isFunctionURI){resolvedURI=
url(useBlobURI)}else{resolvedURI=url}const isDataURI=resolvedURI.startsWith("data:");const isBlobURI=resolvedURI.startsWith("blob:");if(isDataURI||isBlobURI){if(isModuleType===UNDEFINED_VALUE){isModuleType=
false}if(isModuleType){resolvedOptions=MODULE_WORKER_OPTIONS}try{worker=new Worker(resolvedURI,resolvedOptions)}catch(error){if(isBlobURI){try{URL.revokeObjectURL(resolvedURI)}catch{}}if(isFunctionURI&&
isBlobURI){return getWebWorker(url,baseURI,workerData,isModuleType,false)}else if(!isModuleType){return getWebWorker(url,baseURI,workerData,true,false)}else{throw error}}}else{if(isModuleType===UNDEFINED_VALUE){
isModuleType=true}if(isModuleType){resolvedOptions=MODULE_WORKER_OPTIONS}try{resolvedURI=new URL(resolvedURI,baseURI)}catch{}try{worker=new Worker(resolvedURI,resolvedOptions)}catch(error){if(isModuleType){
return getWebWorker(url,baseURI,workerData,false,useBlobURI)}else{throw error}}}webWorkerSource=url;webWorkerURI=resolvedURI;webWorkerOptions=resolvedOptions}else{worker=new Worker(webWorkerURI,webWorkerOptions)}
worker.addEventListener(MESSAGE_EVENT_TYPE,event=>{workerData.workerAlive=true;clearStartupTimeout(workerData);onMessage(event,workerData)});worker.addEventListener(ERROR_EVENT_TYPE,event=>onWorkerError(
event,workerData));worker.addEventListener(MESSAGE_ERROR_EVENT_TYPE,event=>onWorkerError(event,workerData));return worker}function onStartupTimeout(workerData){workerData.startupTimeout=null;if(workerData.
workerAlive){return}const{rejectResult,writer}=workerData;terminateWorker(workerData);workerData.worker=null;if(rejectResult){const error=new Error(ERR_WORKER_STARTUP_TIMEOUT);error.workerStartupFailed=
true;rejectResult(error);if(writer){writer.releaseLock()}}}function clearStartupTimeout(workerData){const{startupTimeout}=workerData;if(startupTimeout){clearTimeout(startupTimeout);workerData.startupTimeout=
null}}function onWorkerError(event,workerData){if(event.preventDefault){event.preventDefault()}clearStartupTimeout(workerData);const{workerAlive,rejectResult,writer,onTaskFinished}=workerData;terminateWorker(
workerData);if(!workerAlive){workerData.worker=null}let error=event.error||new Error(event.message||ERROR_EVENT_TYPE);if(!workerAlive){error=Object.assign(new Error(error.message||ERROR_EVENT_TYPE),{workerStartupFailed:true});
workerData.startupError=error}if(rejectResult){rejectResult(error);if(writer){writer.releaseLock()}if(workerAlive){onTaskFinished()}}}function sendMessage(message,{worker,writer}){try{const{value}=message;
if(value){message.value=toExactUint8Array(value);try{worker.postMessage(message,[message.value.buffer])}catch{worker.postMessage(message)}}else{worker.postMessage(message)}}catch(error){if(writer){writer.
releaseLock()}throw error}}async function onMessage({data},workerData){const{type,value,messageId,result,error,errorValue}=data;const{reader,writer,resolveResult,rejectResult,onTaskFinished,generation}=workerData;
const stale=()=>workerData.generation!=generation;try{if(error){fail2(getResponseError(error,errorValue))}else{if(type==MESSAGE_PULL){const{value:value2,done}=await reader.read();if(!stale()){sendMessage(
{type:MESSAGE_DATA,value:value2,done,messageId},workerData)}}if(type==MESSAGE_DATA){const chunk=new Uint8Array(value);await writer.ready;await writer.write(chunk);if(!stale()){sendMessage({type:MESSAGE_ACK_DATA,
messageId},workerData)}}if(type==MESSAGE_CLOSE){succeed(result)}}}catch(error2){if(!stale()){terminateWorker(workerData);fail2(error2)}}function fail2(error2){if(!stale()){rejectResult(error2);releaseWriter();
if(!(isErrorObject(error2)&&error2.codecImportFailed)){onTaskFinished()}}}function succeed(result2){if(!stale()){resolveResult(result2);releaseWriter();onTaskFinished()}}function releaseWriter(){if(writer){
writer.releaseLock()}}}function getResponseError(errorData,errorValue){const{message,stack,code,name,outputSize,cause,codecImportFailed}=errorData;let responseError;if(errorValue){responseError=errorValue.
value}else{responseError=Object.assign(new Error(message),{stack,code,name})}if(isErrorObject(responseError)){try{if(outputSize!==UNDEFINED_VALUE){responseError.outputSize=outputSize}if(codecImportFailed){
responseError.codecImportFailed=true}if(cause){if(!isErrorObject(responseError.cause)){responseError.cause=Object.assign(new Error(cause.message),{name:cause.name})}if(cause.code!==UNDEFINED_VALUE&&responseError.
cause.code!==cause.code){responseError.cause.code=cause.code}}if(errorValue){if(responseError.name!==name){responseError.name=name}if(responseError.code!==code){responseError.code=code}}}catch{}}return responseError}init_zip_reader();init_constants();init_configuration();init_codec_registry();init_codec_worker();init_codec_pool();init_io();init_encode_text();init_array();init_warnings();init_compatible_streams();init_error();init_zip_entry();
init_options();var ERR_DUPLICATED_NAME="File already exists";var ERR_INVALID_COMMENT="Zip file comment exceeds 64KB";var ERR_INVALID_COMMENT_TYPE="Invalid zip file comment (must be a Uint8Array)";var ERR_INVALID_ENTRY_COMMENT="\
File entry comment exceeds 64KB";var ERR_INVALID_ENTRY_COMMENT_TYPE="Invalid file entry comment (must be a string)";var ERR_INVALID_DATE="Invalid date (must be a valid Date instance)";var ERR_INVALID_ENTRY_NAME="\
File entry name exceeds 64KB";var ERR_INVALID_VERSION="Version exceeds 65535";var ERR_INVALID_ENCRYPTION_STRENGTH="The strength must equal 1, 2, or 3";var ERR_UNSUPPORTED_ENCRYPTION_USDZ="Encryption i\
s not supported in USDZ files";var ERR_UNSUPPORTED_SPLIT_USDZ="Split zip files are not supported in USDZ files";var ERR_UNSUPPORTED_ENCRYPTION_PASS_THROUGH="Encryption is not supported when the 'passT\
hrough' option is set to true (use 'compressed' instead)";var ERR_INVALID_EXTRAFIELD="Invalid extra field (must be a Map)";var ERR_INVALID_EXTRAFIELD_TYPE="Invalid extra field type (must be integer 0.\
.65535)";var ERR_INVALID_EXTRAFIELD_DATA_TYPE="Invalid extra field data (must be a Uint8Array)";var ERR_INVALID_EXTRAFIELD_DATA="Extra field data exceeds 64KB";var MIN_UNIX_TIME=-2147483648;var MAX_UNIX_TIME=2147483647;
var MIN_NTFS_TIME=BigInt(0);var MAX_NTFS_TIME=BigInt("0x7fffffffffffffff");var ERR_UNSUPPORTED_FORMAT="Zip64 is not supported (set the 'zip64' option to 'true')";var ERR_UNDEFINED_UNCOMPRESSED_SIZE="U\
ndefined uncompressed size";var ERR_UNDEFINED_COMPRESSION_METHOD="Undefined compression method";var ERR_UNDEFINED_CRC32="Undefined CRC32";var ERR_UNDEFINED_READER="Undefined reader";var ERR_INVALID_READER="Invalid reader (must be a Reader instance, a ReadableStream instance, or an object with a 'readable' property)";var ERR_ZIP_NOT_EMPTY="\
Zip file not empty";var ERR_INVALID_UID="Invalid uid (must be integer 0..2^32-1)";var ERR_INVALID_GID="Invalid gid (must be integer 0..2^32-1)";var ERR_INVALID_UNIX_MODE="Invalid UNIX mode (must be in\
teger 0..65535)";var ERR_INVALID_UNIX_EXTRA_FIELD_TYPE="Invalid unixExtraFieldType (must be 'infozip' or 'unix')";var ERR_INVALID_UNIX_ID_SIZE="uid/gid must be 0..65535 for unixExtraFieldType 'unix' (\
use 'infozip' for larger ids)";var ERR_INVALID_MSDOS_ATTRIBUTES="Invalid msdosAttributesRaw (must be integer 0..255)";var ERR_INVALID_MSDOS_DATA="Invalid msdosAttributes (must be an object with boolea\
n flags)";var ERR_INVALID_LEVEL="Invalid level (must be integer 0..9)";var ERR_INVALID_UNCOMPRESSED_SIZE_OPTION="Invalid uncompressedSize option (must be a non-negative integer)";var ERR_INVALID_SIGNATURE_DATA="\
Signature data exceeds 64KB";var ERR_INVALID_ENTRY="Invalid entry option (must be an entry returned by ZipReader#getEntries())";var ERR_ZIP_CRYPTO_LAST_MOD_DATE="The last modification date of an entry\
 encrypted with ZipCrypto cannot be changed when passThrough is set";var WARNING_COMPRESSION_UNAVAILABLE="compression unavailable";var WARNING_CLAMPED_LAST_MODIFICATION_DATE="clamped last modification\
 date";var EXTRAFIELD_DATA_AES=new Uint8Array([7,0,2,0,65,69,3,0,0]);var EXTRAFIELD_OFFSET_AES_VENDOR_VERSION=4;var EXTRAFIELD_OFFSET_AES_COMPRESSION_METHOD=9;var EXTRAFIELD_USDZ_MAX_LENGTH=67;var MIN_PRINTABLE_ASCII_CHARACTER_CODE=32;
var MAX_PRINTABLE_ASCII_CHARACTER_CODE=126;var VENDOR_VERSION_AE_12=1;var INFOZIP_EXTRA_FIELD_TYPE="infozip";var UNIX_EXTRA_FIELD_TYPE="unix";var LEVEL_BY_BITFLAG_LEVEL=[8,9,5,3];var MAX_LEVEL=9;var workers=0;
var pendingEntries=[];var ZipWriter=class{constructor(writer,options={}){writer=new GenericWriter(writer);const{availableSize=INFINITY_VALUE,maxSize=INFINITY_VALUE}=writer;const addSplitZipSignature=availableSize>
0&&availableSize!==INFINITY_VALUE&&maxSize>0&&maxSize!==INFINITY_VALUE;if(addSplitZipSignature&&options[OPTION_USDZ]){throw new Error(ERR_UNSUPPORTED_SPLIT_USDZ)}Object.assign(this,{writer,addSplitZipSignature,
options,fileEntries:new Map,filenames:new Set,offset:options[OPTION_OFFSET]===UNDEFINED_VALUE?writer.size||writer.writable.size||0:options[OPTION_OFFSET],initialOffset:options[OPTION_OFFSET]===UNDEFINED_VALUE?
0:options[OPTION_OFFSET]-(writer.size||writer.writable.size||0),pendingAddFileCalls:new Set,pendingErrors:[],warnings:[],bufferedWrites:0,directWrites:0,lastFileEntry:UNDEFINED_VALUE,archiveClosed:false})}prependZip(reader){
return watchPromiseError(this,prependZipEntries(this,reader))}appendZip(reader,options={}){return watchPromiseError(this,appendZipEntries(this,reader,options))}add(name="",reader,options={}){const zipWriter=this;
const{pendingAddFileCalls}=zipWriter;const promiseAddFile=addFileEntry(zipWriter,name,reader,options);pendingAddFileCalls.add(promiseAddFile);const deletePendingAddFileCall=()=>pendingAddFileCalls.delete(
promiseAddFile);Promise.prototype.then.call(promiseAddFile,deletePendingAddFileCall,deletePendingAddFileCall);return watchPromiseError(zipWriter,promiseAddFile)}remove(entry){const{filenames,fileEntries}=this;
if(typeof entry==STRING_TYPE){entry=fileEntries.get(entry)}if(entry&&entry.filename!==UNDEFINED_VALUE){const{filename}=entry;if(filenames.has(filename)&&fileEntries.has(filename)){filenames.delete(filename);
fileEntries.delete(filename);return true}}return false}close(comment2=EMPTY_UINT8_ARRAY,options={}){const zipWriter=this;if(zipWriter.archiveClosed){return Promise.resolve(getWriterData(zipWriter.writer))}
if(!zipWriter.pendingClose){zipWriter.pendingClose=closeArchive(zipWriter,comment2,options).finally(()=>zipWriter.pendingClose=UNDEFINED_VALUE)}return zipWriter.pendingClose}[SYMBOL_ASYNC_DISPOSE](){return this.
close()}};async function closeArchive(zipWriter,comment2,options){const{pendingAddFileCalls,writer}=zipWriter;const{writable}=writer;if(!(comment2 instanceof Uint8Array)){throw new Error(ERR_INVALID_COMMENT_TYPE)}
if(getLength(comment2)>MAX_16_BITS){throw new Error(ERR_INVALID_COMMENT)}while(pendingAddFileCalls.size){await Promise.allSettled(Array.from(pendingAddFileCalls))}await Promise.allSettled(zipWriter.pendingErrors.
map(watcher=>watcher.recorded));const unobservedWatchers=zipWriter.pendingErrors.filter(watcher=>watcher.failed&&!watcher.observed);if(unobservedWatchers.length){const unobservedErrors=unobservedWatchers.
map(watcher=>watcher.error);unobservedWatchers.forEach(watcher=>watcher.observed=true);const[error]=unobservedErrors;try{error.entryErrors=unobservedErrors}catch{}throw error}await closeFile(zipWriter,
comment2,options);zipWriter.archiveClosed=true;const preventClose=!ownsWritable(writer)&&getOptionValue2(zipWriter,options,OPTION_PREVENT_CLOSE);if(!preventClose){await writable.getWriter().close()}return getWriterData(
writer)}var WatchedPromise=class extends Promise{then(onFulfilled,onRejected){const{watcher}=this;if(watcher){watcher.observed=true}return super.then(onFulfilled,onRejected)}};function getWriterData(writer){return writer.
getData?writer.getData():writer.writable}function watchPromiseError(zipWriter,promise){const watchedPromise=new WatchedPromise((resolve2,reject)=>Promise.prototype.then.call(promise,resolve2,reject));
const watcher={};watchedPromise.watcher=watcher;watcher.recorded=Promise.prototype.then.call(watchedPromise,UNDEFINED_VALUE,error=>Object.assign(watcher,{failed:true,error}));zipWriter.pendingErrors.push(
watcher);return watchedPromise}async function appendZipEntries(zipWriter,reader,options={}){const{pendingAddFileCalls,filenames,fileEntries}=zipWriter;const filter=checkFunctionOption(options.filter);
const readerOptions=checkReaderOptionsObject(options.readerOptions);while(pendingAddFileCalls.size){await Promise.allSettled(Array.from(pendingAddFileCalls))}let resolveAppendZip;const promiseAppendZip=new Promise(
resolve2=>resolveAppendZip=resolve2);pendingAddFileCalls.add(promiseAppendZip);const appendedFilenames=[];let releaseLockWriter;try{reader=new GenericReader(reader);await initStream(reader);if(reader.
size===UNDEFINED_VALUE||!reader.readUint8Array){reader=new BlobReader(await streamToBlob(reader.readable));await initStream(reader)}const{ZipReader:ZipReader2,getEntryDataDescriptorLength:getEntryDataDescriptorLength2}=await Promise.resolve().then(()=>(init_zip_reader(),zip_reader_exports));
const zipReader=new ZipReader2(reader,readerOptions);const keptEntries=[];let entries;try{entries=await zipReader.getEntries();for(const entry of entries){if(!filter||await filter(entry,getExistingEntry(
fileEntries,entry.filename))){keptEntries.push(entry)}}}finally{await zipReader.close()}await initStream(zipWriter.writer);const{directoryOffset,entriesMissingZip64ExtraField}=zipReader;keptEntries.forEach(
entry=>{const{filename}=entry;if(entriesMissingZip64ExtraField.has(entry)){throw new Error(ERR_EXTRAFIELD_ZIP64_NOT_FOUND)}if(filenames.has(filename)){throw new Error(ERR_DUPLICATED_NAME)}filenames.add(
filename);appendedFilenames.push(filename)});zipWriter.writerLocked=true;const{lockWriter}=zipWriter;zipWriter.lockWriter=new Promise(resolve2=>releaseLockWriter=()=>{zipWriter.writerLocked=false;resolve2()});
await lockWriter;if(zipWriter.addSplitZipSignature){delete zipWriter.addSplitZipSignature;if(filter||!await startsWithSplitZipSignature2(reader)){await writeData(zipWriter.writer,getSplitZipSignatureArray());
zipWriter.offset+=SPLIT_ZIP_FILE_SIGNATURE_LENGTH}}const entryPositions=await copyZipData(zipWriter,reader,entries,keptEntries,directoryOffset,Boolean(filter),getEntryDataDescriptorLength2);keptEntries.
forEach(entry=>{const{version:version2,rawLastModDate,rawFilename,rawBitFlag,uncompressedSize,compressedSize,extraFieldZip64}=entry;let{compressionMethod,rawExtraField}=entry;rawExtraField=removeExtraFieldZip64(
rawExtraField||EMPTY_UINT8_ARRAY);if(entry.extraFieldAES){compressionMethod=COMPRESSION_METHOD_AES}const extraFieldLength=getLength(rawExtraField);const zip64UncompressedSize=Boolean(extraFieldZip64)&&
extraFieldZip64.uncompressedSize!==UNDEFINED_VALUE;const zip64CompressedSize=Boolean(extraFieldZip64)&&extraFieldZip64.compressedSize!==UNDEFINED_VALUE;const{headerArray,headerView}=getHeaderArrayData(
{version:version2,bitFlag:rawBitFlag,compressionMethod,uncompressedSize,compressedSize,rawLastModDate,rawFilename,zip64CompressedSize,zip64UncompressedSize,extraFieldLength});const{crc32}=entry;if(crc32!==
UNDEFINED_VALUE){setUint32(headerView,HEADER_OFFSET_SIGNATURE,crc32)}const{offset,diskNumberStart}=entryPositions.get(entry);fileEntries.set(entry.filename,Object.assign({},entry,{zip64Enabled:true,zip64UncompressedSize,
zip64CompressedSize,offset,diskNumberStart,zip64DiskNumberStart:false,rawExtraFieldZip64:EMPTY_UINT8_ARRAY,rawExtraFieldAES:EMPTY_UINT8_ARRAY,rawExtraFieldExtendedTimestamp:EMPTY_UINT8_ARRAY,rawExtraFieldNTFS:EMPTY_UINT8_ARRAY,
rawExtraFieldUnix:EMPTY_UINT8_ARRAY,rawCentralExtraFieldUnix:EMPTY_UINT8_ARRAY,rawExtraField,rawCentralExtraField:EMPTY_UINT8_ARRAY,headerArray,headerView}))})}catch(error){appendedFilenames.forEach(filename=>filenames.
delete(filename));throw error}finally{resolveAppendZip();pendingAddFileCalls.delete(promiseAppendZip);if(releaseLockWriter){releaseLockWriter()}}}function getExistingEntry(fileEntries,filename){const fileEntry=fileEntries.
get(filename);return fileEntry?new Entry(fileEntry):UNDEFINED_VALUE}async function prependZipEntries(zipWriter,reader){if(zipWriter.filenames.size){throw new Error(ERR_ZIP_NOT_EMPTY)}await appendZipEntries(
zipWriter,reader)}async function addFileEntry(zipWriter,name,reader,options){options=Object.assign({},options);const entry=options[OPTION_ENTRY];if(entry!==UNDEFINED_VALUE){const{entryOptions,passThroughOptions}=getSourceEntryOptions(
entry,checkPassThroughOption(getOptionValue2(zipWriter,options,OPTION_PASS_THROUGH)),getOptionValue2(zipWriter,options,PROPERTY_NAME_LAST_MODIFICATION_DATE));delete options[OPTION_ENTRY];options=Object.
assign(entryOptions,passThroughOptions,options)}if(getOptionValue2(zipWriter,options,PROPERTY_NAME_DIRECTORY)&&!name.endsWith(DIRECTORY_SIGNATURE)){name+=DIRECTORY_SIGNATURE}if(zipWriter.filenames.has(
name)){throw new Error(ERR_DUPLICATED_NAME)}zipWriter.filenames.add(name);if(workers<getConfiguration().maxWorkers){workers++}else{await new Promise(resolve2=>pendingEntries.push(resolve2))}try{return await addFile(
zipWriter,name,reader,options)}catch(error){zipWriter.filenames.delete(name);throw error}finally{const pendingEntry=pendingEntries.shift();if(pendingEntry){pendingEntry()}else{workers--}}}async function addFile(zipWriter,name,reader,options){const attributesInfo=resolveAttributes(zipWriter,name,options);({name}=attributesInfo);const metadataInfo=resolveMetadata(zipWriter,name,options);
const{comment:comment2}=metadataInfo;const extraField=options[PROPERTY_NAME_EXTRA_FIELD];zipWriter.fileEntries.set(name,UNDEFINED_VALUE);const previousFileEntry=zipWriter.lastFileEntry;const pendingFileEntry={};
let releaseLockFileEntry;if(metadataInfo.resolvedOptions.keepOrder){pendingFileEntry.lockFileEntry=new Promise(resolve2=>releaseLockFileEntry=resolve2)}zipWriter.lastFileEntry=pendingFileEntry;let fileEntry;
try{const{resolvedOptions}=metadataInfo;if(resolvedOptions.level!=0&&resolvedOptions.compressionMethod===UNDEFINED_VALUE&&!resolvedOptions.passThroughCompression&&!await supportsDeflate(getConfiguration())){
resolvedOptions.level=0;addWarning(zipWriter.warnings,WARNING_COMPRESSION_UNAVAILABLE,name)}const sizesInfo=await resolveSizes(zipWriter,reader,metadataInfo,options);({reader}=sizesInfo);const diskOffset=getDiskOffset2(
zipWriter.writer);const diskNumber=getDiskNumber(zipWriter.writer);let crc32=options.crc32===UNDEFINED_VALUE?options[PROPERTY_NAME_SIGNATURE]:options.crc32;const storesAE2=sizesInfo.resolvedOptions.encrypted&&
!resolvedOptions.zipCrypto;if(resolvedOptions.passThroughCompression&&!resolvedOptions.passThroughEncryption&&storesAE2){crc32=UNDEFINED_VALUE}if(resolvedOptions.passThroughCompression&&reader&&!storesAE2&&
crc32===UNDEFINED_VALUE){throw new Error(ERR_UNDEFINED_CRC32)}options=Object.assign({},options,attributesInfo.resolvedOptions,metadataInfo.resolvedOptions,sizesInfo.resolvedOptions,{signature:options[PROPERTY_NAME_SIGNATURE],
crc32,offset:zipWriter.offset-diskOffset,diskNumberStart:diskNumber,[OPTION_USDZ]:zipWriter.options[OPTION_USDZ]});const headerInfo=getHeaderInfo(options);if(headerInfo.lastModDateClamped){addWarning(
zipWriter.warnings,WARNING_CLAMPED_LAST_MODIFICATION_DATE,name)}const dataDescriptorInfo=getDataDescriptorInfo(options);const metadataSize=getLength(headerInfo.localHeaderArray,dataDescriptorInfo.dataDescriptorArray);
fileEntry=await getFileEntry(zipWriter,name,reader,{headerInfo,dataDescriptorInfo,metadataSize,fileEntry:pendingFileEntry,previousFileEntry,releaseLockFileEntry},options)}catch(error){zipWriter.fileEntries.
delete(name);throw error}finally{if(releaseLockFileEntry){releaseLockFileEntry(previousFileEntry&&previousFileEntry.lockFileEntry)}}Object.assign(fileEntry,{name,comment:comment2,extraField});return new Entry(
fileEntry)}function getSourceEntryOptions(entry,passThrough,lastModDateOverride){if(entry===null||typeof entry!=OBJECT_TYPE||Array.isArray(entry)){throw new Error(ERR_INVALID_ENTRY)}const{externalFileAttributes,
versionMadeBy,comment:comment2,lastModDate,rawLastModDate,creationDate,lastAccessDate,uncompressedSize,encrypted,zipCrypto,crc32,compressionMethod,extraFieldAES,extraFieldUnix,internalFileAttributes,extraField,
bitFlag,directory,uid,gid}=entry;const entryOptions={externalFileAttributes,versionMadeBy,comment:comment2,lastModDate,creationDate,lastAccessDate,internalFileAttributes,directory};if(bitFlag&&bitFlag.
languageEncodingFlag){entryOptions[OPTION_USE_UNICODE_FILE_NAMES]=true}const userExtraField=getUserExtraField(extraField);if(userExtraField){entryOptions[PROPERTY_NAME_EXTRA_FIELD]=userExtraField}if(uid!==
UNDEFINED_VALUE||gid!==UNDEFINED_VALUE){Object.assign(entryOptions,{uid,gid,unixExtraFieldType:extraFieldUnix?UNIX_EXTRA_FIELD_TYPE:INFOZIP_EXTRA_FIELD_TYPE})}const passThroughOptions={};if(passThrough&&
!directory){Object.assign(passThroughOptions,{uncompressedSize,crc32,compressionMethod});if(passThrough!==PASS_THROUGH_COMPRESSED){Object.assign(passThroughOptions,{encrypted,zipCrypto,encryptionStrength:extraFieldAES?
extraFieldAES.strength:UNDEFINED_VALUE})}if(bitFlag){passThroughOptions.dataDescriptor=bitFlag.dataDescriptor;passThroughOptions[OPTION_LEVEL]=LEVEL_BY_BITFLAG_LEVEL[bitFlag.level]}if(lastModDateOverride===
UNDEFINED_VALUE){passThroughOptions.rawLastModDate=rawLastModDate}else if(passThrough!==PASS_THROUGH_COMPRESSED&&zipCrypto&&(!bitFlag||bitFlag.dataDescriptor)&&lastModDateOverride instanceof Date&&getDosTimeHighByte(
lastModDateOverride)!=(rawLastModDate>>>8&MAX_8_BITS)){throw new Error(ERR_ZIP_CRYPTO_LAST_MOD_DATE)}}return{entryOptions,passThroughOptions}}function getDosTimeHighByte(lastModDate){let dosLastModDate=new Date(
Math.ceil(Math.floor(lastModDate.getTime()/1e3)/2)*2e3);if(dosLastModDate<MIN_DATE){dosLastModDate=MIN_DATE}else if(dosLastModDate>MAX_DATE){dosLastModDate=MAX_DATE}return(dosLastModDate.getHours()<<3|
dosLastModDate.getMinutes()>>3)&MAX_8_BITS}function resolveAttributes(zipWriter,name,options){let msDosCompatible=getOptionValue2(zipWriter,options,PROPERTY_NAME_MS_DOS_COMPATIBLE);let versionMadeBy=getOptionValue2(
zipWriter,options,PROPERTY_NAME_VERSION_MADE_BY,msDosCompatible?VERSION_MADE_BY_MSDOS:VERSION_MADE_BY_UNIX);const executable=getOptionValue2(zipWriter,options,PROPERTY_NAME_EXECUTABLE);const uid=getNumberOptionValue(
zipWriter,options,PROPERTY_NAME_UID);const gid=getNumberOptionValue(zipWriter,options,PROPERTY_NAME_GID);let unixMode=getNumberOptionValue(zipWriter,options,PROPERTY_NAME_UNIX_MODE);let unixExtraFieldType=getOptionValue2(
zipWriter,options,OPTION_UNIX_EXTRA_FIELD_TYPE);let setuid=getOptionValue2(zipWriter,options,PROPERTY_NAME_SETUID);let setgid=getOptionValue2(zipWriter,options,PROPERTY_NAME_SETGID);let sticky=getOptionValue2(
zipWriter,options,PROPERTY_NAME_STICKY);checkIntegerOption(uid,MAX_32_BITS,ERR_INVALID_UID);checkIntegerOption(gid,MAX_32_BITS,ERR_INVALID_GID);checkIntegerOption(unixMode,MAX_16_BITS,ERR_INVALID_UNIX_MODE);
if(unixExtraFieldType!==UNDEFINED_VALUE&&unixExtraFieldType!==INFOZIP_EXTRA_FIELD_TYPE&&unixExtraFieldType!==UNIX_EXTRA_FIELD_TYPE){throw new Error(ERR_INVALID_UNIX_EXTRA_FIELD_TYPE)}if(unixExtraFieldType===
UNIX_EXTRA_FIELD_TYPE&&(uid!==UNDEFINED_VALUE&&uid>MAX_16_BITS||gid!==UNDEFINED_VALUE&&gid>MAX_16_BITS)){throw new Error(ERR_INVALID_UNIX_ID_SIZE)}if(unixExtraFieldType===UNDEFINED_VALUE&&(uid!==UNDEFINED_VALUE||
gid!==UNDEFINED_VALUE)){unixExtraFieldType=INFOZIP_EXTRA_FIELD_TYPE}let msdosAttributesRaw=getNumberOptionValue(zipWriter,options,PROPERTY_NAME_MSDOS_ATTRIBUTES_RAW);let msdosAttributes=getOptionValue2(
zipWriter,options,PROPERTY_NAME_MSDOS_ATTRIBUTES);const hasUnixMetadata=uid!==UNDEFINED_VALUE||gid!==UNDEFINED_VALUE||unixMode!==UNDEFINED_VALUE||unixExtraFieldType||executable;const hasMsDosProvided=msdosAttributesRaw!==
UNDEFINED_VALUE||msdosAttributes!==UNDEFINED_VALUE;if(hasUnixMetadata){msDosCompatible=false;versionMadeBy=versionMadeBy&MAX_8_BITS|VERSION_MADE_BY_UNIX}else if(hasMsDosProvided){msDosCompatible=true;
versionMadeBy=versionMadeBy&MAX_8_BITS}checkIntegerOption(msdosAttributesRaw,MAX_8_BITS,ERR_INVALID_MSDOS_ATTRIBUTES);if(msdosAttributes&&(typeof msdosAttributes!==OBJECT_TYPE||Array.isArray(msdosAttributes))){
throw new Error(ERR_INVALID_MSDOS_DATA)}if(versionMadeBy>MAX_16_BITS){throw new Error(ERR_INVALID_VERSION)}let externalFileAttributes=getOptionValue2(zipWriter,options,PROPERTY_NAME_EXTERNAL_FILE_ATTRIBUTES);
const externalFileAttributesProvided=externalFileAttributes!==UNDEFINED_VALUE;if(!externalFileAttributesProvided){externalFileAttributes=0}if(!options[PROPERTY_NAME_DIRECTORY]&&name.endsWith(DIRECTORY_SIGNATURE)){
options[PROPERTY_NAME_DIRECTORY]=true}const directory=getOptionValue2(zipWriter,options,PROPERTY_NAME_DIRECTORY);if(directory){if(!name.endsWith(DIRECTORY_SIGNATURE)){name+=DIRECTORY_SIGNATURE}if(!externalFileAttributesProvided){
externalFileAttributes=FILE_ATTR_MSDOS_DIR_MASK;if(!msDosCompatible){externalFileAttributes|=(FILE_ATTR_UNIX_TYPE_DIR|FILE_ATTR_UNIX_EXECUTABLE_MASK|FILE_ATTR_UNIX_DEFAULT_MASK)<<16}}}else if(!msDosCompatible&&
!externalFileAttributesProvided){if(executable){externalFileAttributes=(FILE_ATTR_UNIX_EXECUTABLE_MASK|FILE_ATTR_UNIX_DEFAULT_MASK)<<16}else{externalFileAttributes=FILE_ATTR_UNIX_DEFAULT_MASK<<16}}if(!msDosCompatible){
const unixModeProvided=unixMode!==UNDEFINED_VALUE||Boolean(setuid||setgid||sticky);const defaultUnixMode=externalFileAttributes>>16&MAX_16_BITS;unixMode=unixMode===UNDEFINED_VALUE?defaultUnixMode:unixMode&
MAX_16_BITS;if(setuid){unixMode|=FILE_ATTR_UNIX_SETUID_MASK}else{setuid=Boolean(unixMode&FILE_ATTR_UNIX_SETUID_MASK)}if(setgid){unixMode|=FILE_ATTR_UNIX_SETGID_MASK}else{setgid=Boolean(unixMode&FILE_ATTR_UNIX_SETGID_MASK)}
if(sticky){unixMode|=FILE_ATTR_UNIX_STICKY_MASK}else{sticky=Boolean(unixMode&FILE_ATTR_UNIX_STICKY_MASK)}if(!externalFileAttributesProvided||unixModeProvided){if(directory){unixMode=unixMode&~FILE_ATTR_UNIX_TYPE_MASK|
FILE_ATTR_UNIX_TYPE_DIR}else if(!(unixMode&FILE_ATTR_UNIX_TYPE_MASK)){unixMode|=FILE_ATTR_UNIX_TYPE_FILE}externalFileAttributes=(unixMode&MAX_16_BITS)<<16|externalFileAttributes&MAX_16_BITS}}({msdosAttributesRaw,
msdosAttributes}=normalizeMsdosAttributes(msdosAttributesRaw,msdosAttributes));if(hasMsDosProvided){externalFileAttributes=externalFileAttributes&MAX_32_BITS|msdosAttributesRaw&MAX_8_BITS}const unixExternalUpper=externalFileAttributes>>
16&MAX_16_BITS;const symlink=unixMode!==UNDEFINED_VALUE&&(unixMode&FILE_ATTR_UNIX_TYPE_MASK)==FILE_ATTR_UNIX_TYPE_SYMLINK;return{name,resolvedOptions:{versionMadeBy,msDosCompatible:Boolean(msDosCompatible),
externalFileAttributes,unixExternalUpper,uid,gid,unixMode,unixExtraFieldType,symlink,setuid,setgid,sticky,msdosAttributesRaw,msdosAttributes}}}function resolveMetadata(zipWriter,name,options){const encode=getFunctionOptionValue2(
zipWriter,options,OPTION_ENCODE_TEXT)||encodeText;let rawFilename=encode(name,TEXT_TYPE_FILENAME);if(rawFilename===UNDEFINED_VALUE){rawFilename=encodeText(name)}if(getLength(rawFilename)>MAX_16_BITS){
throw new Error(ERR_INVALID_ENTRY_NAME)}const comment2=options[PROPERTY_NAME_COMMENT]||"";if(typeof comment2!=STRING_TYPE){throw new Error(ERR_INVALID_ENTRY_COMMENT_TYPE)}let rawComment=encode(comment2,
TEXT_TYPE_COMMENT);if(rawComment===UNDEFINED_VALUE){rawComment=encodeText(comment2)}if(getLength(rawComment)>MAX_16_BITS){throw new Error(ERR_INVALID_ENTRY_COMMENT)}const version2=getOptionValue2(zipWriter,
options,PROPERTY_NAME_VERSION);if(version2!==UNDEFINED_VALUE&&version2>MAX_16_BITS){throw new Error(ERR_INVALID_VERSION)}const lastModDate=getDateOptionValue(zipWriter,options,PROPERTY_NAME_LAST_MODIFICATION_DATE,
new Date);const rawLastModDate=getOptionValue2(zipWriter,options,PROPERTY_NAME_RAW_LAST_MODIFICATION_DATE);const lastAccessDate=getDateOptionValue(zipWriter,options,PROPERTY_NAME_LAST_ACCESS_DATE);const creationDate=getDateOptionValue(
zipWriter,options,PROPERTY_NAME_CREATION_DATE);const internalFileAttributes=getOptionValue2(zipWriter,options,PROPERTY_NAME_INTERNAL_FILE_ATTRIBUTES,0);const passThrough=checkPassThroughOption(getOptionValue2(
zipWriter,options,OPTION_PASS_THROUGH));const passThroughCompression=Boolean(passThrough);const passThroughEncryption=passThrough===true;let password=getOptionValue2(zipWriter,options,OPTION_PASSWORD);
let rawPassword=getOptionValue2(zipWriter,options,OPTION_RAW_PASSWORD);checkPasswordOption(password,rawPassword);password=password&&password.length?password:UNDEFINED_VALUE;rawPassword=rawPassword&&rawPassword.
length?rawPassword:UNDEFINED_VALUE;const encryptionStrength=getNumberOptionValue(zipWriter,options,OPTION_ENCRYPTION_STRENGTH,3);const zipCrypto=getOptionValue2(zipWriter,options,PROPERTY_NAME_ZIPCRYPTO);
const extendedTimestamp=getOptionValue2(zipWriter,options,OPTION_EXTENDED_TIMESTAMP,true);const ntfsTimestamp=getOptionValue2(zipWriter,options,OPTION_NTFS_TIMESTAMP);const keepOrder=getOptionValue2(zipWriter,
options,OPTION_KEEP_ORDER,true);const useWebWorkers=getOptionValue2(zipWriter,options,OPTION_USE_WEB_WORKERS);const bufferedWrite=getOptionValue2(zipWriter,options,OPTION_BUFFERED_WRITE);const createTempStream=getFunctionOptionValue2(
zipWriter,options,OPTION_CREATE_TEMP_STREAM);const dataDescriptorSignature=getOptionValue2(zipWriter,options,OPTION_DATA_DESCRIPTOR_SIGNATURE,true);const signal=checkSignalOption(getOptionValue2(zipWriter,
options,OPTION_SIGNAL));throwIfAborted(signal);const useUnicodeFileNames=getOptionValue2(zipWriter,options,OPTION_USE_UNICODE_FILE_NAMES,!isPrintableASCIIText(rawFilename)||!isPrintableASCIIText(rawComment));
const compressionMethod=getOptionValue2(zipWriter,options,PROPERTY_NAME_COMPRESSION_METHOD);const registeredCodec=passThroughCompression||compressionMethod===UNDEFINED_VALUE?UNDEFINED_VALUE:getRegisteredCodec(
compressionMethod);if(!passThroughCompression&&compressionMethod!==UNDEFINED_VALUE&&compressionMethod!==COMPRESSION_METHOD_STORE&&compressionMethod!==COMPRESSION_METHOD_DEFLATE&&!registeredCodec){throw new Error(
ERR_UNSUPPORTED_COMPRESSION)}let level=getNumberOptionValue(zipWriter,options,OPTION_LEVEL);checkIntegerOption(level,MAX_LEVEL,ERR_INVALID_LEVEL);if(zipWriter.options[OPTION_USDZ]){if(password!==UNDEFINED_VALUE||
rawPassword!==UNDEFINED_VALUE){throw new Error(ERR_UNSUPPORTED_ENCRYPTION_USDZ)}if(level===UNDEFINED_VALUE&&compressionMethod===UNDEFINED_VALUE){level=0}}if(passThroughCompression){level=toNumber(options[OPTION_LEVEL])}
let useCompressionStream=getOptionValue2(zipWriter,options,OPTION_USE_COMPRESSION_STREAM);let dataDescriptor=getOptionValue2(zipWriter,options,OPTION_DATA_DESCRIPTOR);if(bufferedWrite&&dataDescriptor===
UNDEFINED_VALUE){dataDescriptor=false}if(dataDescriptor===UNDEFINED_VALUE||zipCrypto&&!passThroughEncryption){dataDescriptor=true}if(level!==UNDEFINED_VALUE&&level!=6){useCompressionStream=false}const zip64=getOptionValue2(
zipWriter,options,PROPERTY_NAME_ZIP64);if(!zipCrypto&&(password!==UNDEFINED_VALUE||rawPassword!==UNDEFINED_VALUE)&&!(Number.isInteger(encryptionStrength)&&encryptionStrength>=1&&encryptionStrength<=3)){
throw new Error(ERR_INVALID_ENCRYPTION_STRENGTH)}const rawExtraField=serializeExtraField(options[PROPERTY_NAME_EXTRA_FIELD]);const rawLocalExtraField=serializeExtraField(options[OPTION_LOCAL_EXTRA_FIELD]);
const rawCentralExtraField=serializeExtraField(options[OPTION_CENTRAL_EXTRA_FIELD]);return{comment:comment2,resolvedOptions:{rawFilename,rawComment,version:version2,lastModDate,rawLastModDate,lastAccessDate,
creationDate,internalFileAttributes,passThroughCompression,passThroughEncryption,password,rawPassword,encryptionStrength,zipCrypto,extendedTimestamp,ntfsTimestamp,keepOrder,useWebWorkers,bufferedWrite,
createTempStream,dataDescriptorSignature,signal,useUnicodeFileNames,compressionMethod,format:registeredCodec?registeredCodec.format:UNDEFINED_VALUE,codecURI:registeredCodec?registeredCodec.codecURI:UNDEFINED_VALUE,
codecVersionNeeded:registeredCodec?registeredCodec.versionNeeded:UNDEFINED_VALUE,level,useCompressionStream,dataDescriptor,zip64,rawExtraField,rawLocalExtraField,rawCentralExtraField}}}function serializeExtraField(extraField){
if(!extraField){return EMPTY_UINT8_ARRAY}if(!(extraField instanceof Map)){throw new Error(ERR_INVALID_EXTRAFIELD)}let extraFieldSize=0;let offset=0;extraField.forEach((data,type)=>{checkInteger(type,MAX_16_BITS,
ERR_INVALID_EXTRAFIELD_TYPE);if(!(data instanceof Uint8Array)){throw new Error(ERR_INVALID_EXTRAFIELD_DATA_TYPE)}if(getLength(data)>MAX_16_BITS){throw new Error(ERR_INVALID_EXTRAFIELD_DATA)}extraFieldSize+=
4+getLength(data)});const rawExtraField=new Uint8Array(extraFieldSize);const rawExtraFieldView=getDataView(rawExtraField);extraField.forEach((data,type)=>{setUint16(rawExtraFieldView,offset,type);setUint16(
rawExtraFieldView,offset+2,getLength(data));arraySet(rawExtraField,data,offset+4);offset+=4+getLength(data)});return rawExtraField}async function resolveSizes(zipWriter,reader,{resolvedOptions:metadata},options){
if(metadata.passThroughCompression&&!reader&&!getOptionValue2(zipWriter,options,PROPERTY_NAME_DIRECTORY)){throw new Error(ERR_UNDEFINED_READER)}let contentSize;if(reader){reader=new GenericReader(reader);
await initStream(reader);if(!reader.readUint8Array&&!reader.readable){throw new Error(ERR_INVALID_READER)}({size:contentSize}=reader)}return Object.assign({reader},resolveEntrySizes(zipWriter,Boolean(
reader),contentSize,metadata,options))}function resolveEntrySizes(zipWriter,hasContent,contentSize,metadata,options){const{passThroughCompression,passThroughEncryption,zipCrypto,password,rawPassword,encryptionStrength}=metadata;
let{dataDescriptor,zip64,level,compressionMethod}=metadata;let maximumCompressedSize=0;let uncompressedSize=0;let unknownSize=false;const uncompressedSizeOption=toNumber(options[PROPERTY_NAME_UNCOMPRESSED_SIZE]);
checkIntegerOption(uncompressedSizeOption,Number.MAX_SAFE_INTEGER,ERR_INVALID_UNCOMPRESSED_SIZE_OPTION);if(passThroughCompression&&hasContent){uncompressedSize=uncompressedSizeOption;if(uncompressedSize===
UNDEFINED_VALUE){throw new Error(ERR_UNDEFINED_UNCOMPRESSED_SIZE)}if(compressionMethod===UNDEFINED_VALUE){throw new Error(ERR_UNDEFINED_COMPRESSION_METHOD)}}const zip64Enabled=zip64===true;const encrypted=getOptionValue2(
zipWriter,options,PROPERTY_NAME_ENCRYPTED);if(hasContent&&passThroughEncryption&&!encrypted&&getLength(password,rawPassword)){throw new Error(ERR_UNSUPPORTED_ENCRYPTION_PASS_THROUGH)}const encryptedEntry=hasContent&&
(Boolean(password&&getLength(password)||rawPassword&&getLength(rawPassword))||passThroughEncryption&&encrypted);if(!hasContent){level=0;compressionMethod=COMPRESSION_METHOD_STORE}const encryptionOverhead=getEncryptionOverhead(
encryptedEntry,zipCrypto,encryptionStrength);if(hasContent){if(!passThroughCompression){const expectedSize=contentSize===UNDEFINED_VALUE?uncompressedSizeOption:contentSize;if(expectedSize===UNDEFINED_VALUE){
if(zip64||zip64===UNDEFINED_VALUE){zip64=unknownSize=true;maximumCompressedSize=MAX_32_BITS+1}}else{options.uncompressedSize=uncompressedSize=expectedSize;maximumCompressedSize=(isCompressed(compressionMethod,
level)?getMaximumCompressedSize(uncompressedSize):uncompressedSize)+encryptionOverhead}}else{options.uncompressedSize=uncompressedSize;maximumCompressedSize=contentSize===UNDEFINED_VALUE?getMaximumCompressedSize(
uncompressedSize)+encryptionOverhead:contentSize+(passThroughEncryption?0:encryptionOverhead)}}const emptyEntry=!encryptedEntry&&(!hasContent||contentSize===0&&!passThroughCompression)&&!isCompressed(
compressionMethod,level);const crc32Provided=options.crc32!==UNDEFINED_VALUE||options[PROPERTY_NAME_SIGNATURE]!==UNDEFINED_VALUE;const completeHeader=passThroughCompression&&hasContent&&contentSize!==
UNDEFINED_VALUE&&!(encryptedEntry&&zipCrypto)&&(crc32Provided||encryptedEntry&&!zipCrypto);if((emptyEntry||completeHeader)&&getOptionValue2(zipWriter,options,OPTION_DATA_DESCRIPTOR)===UNDEFINED_VALUE){
dataDescriptor=false}const zip64UncompressedSize=zip64Enabled||unknownSize||uncompressedSize>=MAX_32_BITS;const zip64CompressedSize=zip64Enabled||maximumCompressedSize>=MAX_32_BITS;if(zip64UncompressedSize||
zip64CompressedSize){if(zip64===false){throw new Error(ERR_UNSUPPORTED_FORMAT)}else{zip64=true}}zip64=zip64||false;return{maximumCompressedSize,resolvedOptions:{dataDescriptor,emptyEntry,completeHeader,
knownCompressedSize:completeHeader?maximumCompressedSize:UNDEFINED_VALUE,zip64,zip64Enabled,unknownSize,zip64UncompressedSize,zip64CompressedSize,uncompressedSize,level,compressionMethod,encrypted:encryptedEntry}}}async function getFileEntry(zipWriter,name,reader,entryInfo,options){const{fileEntries,writer}=zipWriter;const{keepOrder,dataDescriptor,emptyEntry,completeHeader,signal}=options;const{headerInfo,fileEntry:pendingFileEntry,
previousFileEntry,releaseLockFileEntry}=entryInfo;const usdz=zipWriter.options[OPTION_USDZ];let fileEntry=pendingFileEntry;let bufferedWrite;let directWrite;let releaseLockWriter;let writingBufferedEntryData;
let writingEntryData;let writerSizeBeforeEntry;let flushedBufferedSize=0;let fileWriter;const lockPreviousFileEntry=keepOrder&&previousFileEntry?previousFileEntry.lockFileEntry:UNDEFINED_VALUE;fileEntries.
set(name,fileEntry);try{if(options.bufferedWrite||!keepOrder||zipWriter.writerLocked||zipWriter.bufferedWrites||zipWriter.directWrites||!dataDescriptor&&!emptyEntry&&!completeHeader){bufferedWrite=true;
zipWriter.bufferedWrites++;if(options.createTempStream){fileWriter=await options.createTempStream()}else{fileWriter=new TransformStream(UNDEFINED_VALUE,UNDEFINED_VALUE,{highWaterMark:INFINITY_VALUE})}
fileWriter.size=0;await initStream(writer)}else{directWrite=true;zipWriter.directWrites++;fileWriter=writer;await lockPreviousFileEntry;await requestLockWriter()}await initStream(fileWriter);const diskOffset=getDiskOffset2(
writer);if(zipWriter.addSplitZipSignature&&!bufferedWrite){await writeSplitZipSignature(zipWriter,writer)}if(usdz&&!bufferedWrite){appendExtraFieldUSDZ(entryInfo,zipWriter.offset-diskOffset)}const{localHeaderArray}=headerInfo;
if(!bufferedWrite){await skipDiskIfNeeded()}const diskNumberStart=getDiskNumber(writer);const entryOffset=getSegmentOffset(zipWriter,writer);fileEntry.diskNumberStart=diskNumberStart;if(!bufferedWrite){
writingEntryData=true;writerSizeBeforeEntry=writer.size;await writeData(fileWriter,localHeaderArray)}fileEntry=await createFileEntry(reader,fileWriter,fileEntry,entryInfo,getConfiguration(),options);if(!bufferedWrite){
writingEntryData=false}fileEntries.set(name,fileEntry);fileEntry.filename=name;if(bufferedWrite){await Promise.all([fileWriter.writable.getWriter().close(),lockPreviousFileEntry]);await requestLockWriter();
if(zipWriter.addSplitZipSignature){await writeSplitZipSignature(zipWriter,writer)}writingBufferedEntryData=true;writerSizeBeforeEntry=writer.size;await skipDiskIfNeeded();fileEntry.diskNumberStart=getDiskNumber(
writer);fileEntry.offset=getSegmentOffset(zipWriter,writer);if(usdz){const previousMetadataSize=entryInfo.metadataSize;appendExtraFieldUSDZ(entryInfo,zipWriter.offset-getDiskOffset2(writer));fileEntry.
size+=entryInfo.metadataSize-previousMetadataSize}updateLocalHeader(fileEntry,headerInfo.localHeaderView,options);await writeData(writer,headerInfo.localHeaderArray);await flushBufferedData(fileWriter.
readable,writer,signal,chunkLength=>flushedBufferedSize+=chunkLength);writer.size+=fileWriter.size;writingBufferedEntryData=false}else{fileEntry.diskNumberStart=diskNumberStart;fileEntry.offset=entryOffset}
zipWriter.offset+=fileEntry.size;return fileEntry}catch(error){if(writingBufferedEntryData||writingEntryData){zipWriter.hasCorruptedEntries=true;if(error){try{error.corruptedEntry=true}catch{}}zipWriter.
offset+=writer.size-writerSizeBeforeEntry;if(bufferedWrite){zipWriter.offset+=flushedBufferedSize}}fileEntries.delete(name);throw error}finally{if(bufferedWrite){zipWriter.bufferedWrites--}if(directWrite){
zipWriter.directWrites--}if(releaseLockFileEntry){releaseLockFileEntry(lockPreviousFileEntry)}if(releaseLockWriter){releaseLockWriter()}if(bufferedWrite&&fileWriter&&fileWriter.dispose){try{await fileWriter.
dispose()}catch{}}}async function requestLockWriter(){zipWriter.writerLocked=true;const{lockWriter}=zipWriter;zipWriter.lockWriter=new Promise(resolve2=>releaseLockWriter=()=>{zipWriter.writerLocked=false;
resolve2()});await lockWriter}async function skipDiskIfNeeded(){if(exceedsAvailableSize(writer,getLength(headerInfo.localHeaderArray))){await writer.closeDisk()}}}async function createFileEntry(reader,writer,{
diskNumberStart,lockFileEntry},entryInfo,config2,options){const{headerInfo,dataDescriptorInfo,metadataSize}=entryInfo;const{headerArray,headerView,lastModDate,rawLastModDate,encrypted,compressed,version:version2,
compressionMethod,rawExtraFieldZip64,localExtraFieldZip64Length,rawExtraFieldExtendedTimestamp,extraFieldExtendedTimestampFlag,extraFieldExtendedTimestampTime,rawExtraFieldNTFS,rawExtraFieldUnix,rawCentralExtraFieldUnix,
rawExtraFieldAES}=headerInfo;const{dataDescriptorArray}=dataDescriptorInfo;const{rawFilename,lastAccessDate,creationDate,password,rawPassword,level,useUnicodeFileNames,zip64,zip64Enabled,zip64UncompressedSize,
zip64CompressedSize,zipCrypto,dataDescriptor,directory,executable,versionMadeBy,rawComment,rawExtraField,rawCentralExtraField,useWebWorkers,onstart,onprogress,onend,signal,encryptionStrength,extendedTimestamp,
msDosCompatible,internalFileAttributes,externalFileAttributes,uid,gid,unixMode,symlink,setuid,setgid,sticky,unixExternalUpper,msdosAttributesRaw,msdosAttributes,useCompressionStream,passThroughCompression,
passThroughEncryption,format,codecURI}=options;const fileEntry={lockFileEntry,versionMadeBy,zip64,zip64Enabled,directory:Boolean(directory),executable:Boolean(executable),filenameUTF8:Boolean(useUnicodeFileNames),
rawFilename,commentUTF8:Boolean(useUnicodeFileNames),rawComment,rawExtraFieldZip64,localExtraFieldZip64Length,rawExtraFieldExtendedTimestamp,rawExtraFieldNTFS,rawExtraFieldUnix,rawCentralExtraFieldUnix,
rawExtraFieldAES,rawExtraField,rawCentralExtraField,extendedTimestamp,msDosCompatible,internalFileAttributes,externalFileAttributes,diskNumberStart,uid,gid,unixMode,symlink:Boolean(symlink),setuid,setgid,
sticky,unixExternalUpper,msdosAttributesRaw,msdosAttributes};let{crc32,uncompressedSize}=options;let compressedSize=0;if(!passThroughCompression){uncompressedSize=0}const{writable}=writer;if(reader){const size=reader.
size;const readable=toCompatibleReadable(createReadable(reader,{size}));const workerOptions={options:{codecType:CODEC_DEFLATE,inputSize:size,level,rawPassword,password,encryptionStrength,zipCrypto:encrypted&&
zipCrypto,passwordVerification:encrypted&&zipCrypto&&rawLastModDate>>8&MAX_8_BITS,computeCrc32:!passThroughCompression,compressed:compressed&&!passThroughCompression,encrypted:encrypted&&!passThroughEncryption,
useWebWorkers,useCompressionStream,format,codecURI,compressionMethod},config:config2,streamOptions:{signal,size,onstart,onprogress,onend}};try{const result=await runWorker2({readable,writable},workerOptions);
compressedSize=result.outputSize;writer.size+=compressedSize;throwIfAborted(signal);if(!passThroughCompression){uncompressedSize=result.inputSize;if(!encrypted||zipCrypto){crc32=result.crc32}}if(!zip64CompressedSize&&
compressedSize>=MAX_32_BITS||!zip64UncompressedSize&&uncompressedSize>=MAX_32_BITS){throw new Error(ERR_UNSUPPORTED_FORMAT)}}catch(error){const{outputSize:failedOutputSize}=workerOptions;if(failedOutputSize!==
UNDEFINED_VALUE){writer.size+=failedOutputSize}else if(isErrorObject(error)&&error.outputSize!==UNDEFINED_VALUE){writer.size+=error.outputSize}throw error}}setEntryInfo({crc32,compressedSize,uncompressedSize,
headerInfo,dataDescriptorInfo},options);if(dataDescriptor){await writeData(writer,dataDescriptorArray)}Object.assign(fileEntry,{uncompressedSize,compressedSize,lastModDate,rawLastModDate,creationDate,
lastAccessDate,encrypted:Boolean(encrypted),zipCrypto:Boolean(zipCrypto),size:metadataSize+compressedSize,compressionMethod,version:version2,headerArray,headerView,signature:crc32,crc32:encrypted&&!zipCrypto&&
!passThroughCompression?UNDEFINED_VALUE:crc32,extraFieldExtendedTimestampFlag,extraFieldExtendedTimestampTime,zip64UncompressedSize,zip64CompressedSize});return fileEntry}function getHeaderInfo(options){
const{rawFilename,lastModDate,rawLastModDate:rawLastModDateOption,lastAccessDate,creationDate,level,zip64,zipCrypto,useUnicodeFileNames,dataDescriptor,directory,rawExtraField,rawLocalExtraField,encryptionStrength,
extendedTimestamp,ntfsTimestamp,passThroughCompression,encrypted,zip64UncompressedSize,zip64CompressedSize,uncompressedSize,knownCompressedSize,unknownSize,crc32}=options;let{version:version2,compressionMethod}=options;
const compressedSize=dataDescriptor?UNDEFINED_VALUE:knownCompressedSize;const compressed=!directory&&isCompressed(compressionMethod,level);let rawLocalExtraFieldZip64;const uncompressedFile=passThroughCompression||
!compressed;const zip64ExtraFieldComplete=zip64&&(options.bufferedWrite||!dataDescriptor||(!zip64UncompressedSize&&!zip64CompressedSize||uncompressedFile&&!unknownSize));const writeLocalExtraFieldZip64=zip64ExtraFieldComplete||
zip64&&dataDescriptor&&(zip64UncompressedSize||zip64CompressedSize);if(zip64&&(zip64UncompressedSize||zip64CompressedSize)){const length=4+16;const extraFieldZip64=createRecordWriter(length);extraFieldZip64.
writeUint16(EXTRAFIELD_TYPE_ZIP64);extraFieldZip64.writeUint16(length-4);rawLocalExtraFieldZip64=extraFieldZip64.array;if(zip64ExtraFieldComplete){extraFieldZip64.writeUint64(uncompressedSize);if(uncompressedFile){
const encryptionOverhead=getEncryptionOverhead(encrypted,zipCrypto,encryptionStrength);extraFieldZip64.writeUint64(passThroughCompression?compressedSize===UNDEFINED_VALUE?0:compressedSize:uncompressedSize+
encryptionOverhead)}}}else{rawLocalExtraFieldZip64=EMPTY_UINT8_ARRAY}let rawExtraFieldAES;if(encrypted&&!zipCrypto){const extraFieldAES=createRecordWriter(getLength(EXTRAFIELD_DATA_AES)+2);extraFieldAES.
writeUint16(EXTRAFIELD_TYPE_AES);extraFieldAES.writeBytes(EXTRAFIELD_DATA_AES);rawExtraFieldAES=extraFieldAES.array;rawExtraFieldAES[8]=encryptionStrength}else{rawExtraFieldAES=EMPTY_UINT8_ARRAY}let rawExtraFieldNTFS;
let rawExtraFieldExtendedTimestamp;let extraFieldExtendedTimestampFlag;let extraFieldExtendedTimestampTime;if(extendedTimestamp){const lastModTimeUnix=getTimeUnix(lastModDate);const lastModTimeUnixInRange=inUnixTimeRange(
lastModTimeUnix);if(lastModTimeUnixInRange){const extraFieldTimestampLength=9+(lastAccessDate?4:0)+(creationDate?4:0);const extraFieldTimestamp=createRecordWriter(extraFieldTimestampLength);extraFieldExtendedTimestampFlag=
1+(lastAccessDate?2:0)+(creationDate?4:0);extraFieldExtendedTimestampTime=lastModTimeUnix;extraFieldTimestamp.writeUint16(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);extraFieldTimestamp.writeUint16(extraFieldTimestampLength-
4);extraFieldTimestamp.writeUint8(extraFieldExtendedTimestampFlag);extraFieldTimestamp.writeUint32(lastModTimeUnix);if(lastAccessDate){extraFieldTimestamp.writeUint32(clampUnixTime(getTimeUnix(lastAccessDate)))}
if(creationDate){extraFieldTimestamp.writeUint32(clampUnixTime(getTimeUnix(creationDate)))}rawExtraFieldExtendedTimestamp=extraFieldTimestamp.array}else{rawExtraFieldExtendedTimestamp=EMPTY_UINT8_ARRAY}
const writeExtraFieldNTFS=ntfsTimestamp===UNDEFINED_VALUE?!lastModTimeUnixInRange||Boolean(lastAccessDate||creationDate):ntfsTimestamp;if(writeExtraFieldNTFS){try{const lastModTimeNTFS=getTimeNTFS(lastModDate);
const extraFieldNTFS=createRecordWriter(36);extraFieldNTFS.writeUint16(EXTRAFIELD_TYPE_NTFS);extraFieldNTFS.writeUint16(32);extraFieldNTFS.skip(4);extraFieldNTFS.writeUint16(EXTRAFIELD_TYPE_NTFS_TAG1);
extraFieldNTFS.writeUint16(24);extraFieldNTFS.writeUint64(lastModTimeNTFS);extraFieldNTFS.writeUint64(lastAccessDate?getTimeNTFS(lastAccessDate):lastModTimeNTFS);extraFieldNTFS.writeUint64(creationDate?
getTimeNTFS(creationDate):lastModTimeNTFS);rawExtraFieldNTFS=extraFieldNTFS.array}catch{rawExtraFieldNTFS=EMPTY_UINT8_ARRAY}}else{rawExtraFieldNTFS=EMPTY_UINT8_ARRAY}}else{rawExtraFieldNTFS=rawExtraFieldExtendedTimestamp=
EMPTY_UINT8_ARRAY}let rawExtraFieldUnix;let rawCentralExtraFieldUnix;try{const{uid,gid,unixExtraFieldType}=options;if(unixExtraFieldType==INFOZIP_EXTRA_FIELD_TYPE&&(uid!==UNDEFINED_VALUE||gid!==UNDEFINED_VALUE)){
const uidBytes=packUnixId(uid===UNDEFINED_VALUE?0:uid);const gidBytes=packUnixId(gid===UNDEFINED_VALUE?0:gid);const payloadLength=3+uidBytes.length+gidBytes.length;const extraFieldUnix=createRecordWriter(
4+payloadLength);extraFieldUnix.writeUint16(EXTRAFIELD_TYPE_INFOZIP);extraFieldUnix.writeUint16(payloadLength);extraFieldUnix.writeUint8(1);extraFieldUnix.writeUint8(uidBytes.length);extraFieldUnix.writeBytes(
uidBytes);extraFieldUnix.writeUint8(gidBytes.length);extraFieldUnix.writeBytes(gidBytes);rawExtraFieldUnix=rawCentralExtraFieldUnix=extraFieldUnix.array}else if(unixExtraFieldType==UNIX_EXTRA_FIELD_TYPE&&
(uid!==UNDEFINED_VALUE||gid!==UNDEFINED_VALUE)){const extraFieldUnix=createRecordWriter(8);extraFieldUnix.writeUint16(EXTRAFIELD_TYPE_UNIX);extraFieldUnix.writeUint16(4);extraFieldUnix.writeUint16((uid===
UNDEFINED_VALUE?0:uid)&MAX_16_BITS);extraFieldUnix.writeUint16((gid===UNDEFINED_VALUE?0:gid)&MAX_16_BITS);rawExtraFieldUnix=extraFieldUnix.array;const centralExtraFieldUnix=createRecordWriter(4);centralExtraFieldUnix.
writeUint16(EXTRAFIELD_TYPE_UNIX);centralExtraFieldUnix.writeUint16(0);rawCentralExtraFieldUnix=centralExtraFieldUnix.array}else{rawExtraFieldUnix=rawCentralExtraFieldUnix=EMPTY_UINT8_ARRAY}}catch{rawExtraFieldUnix=
rawCentralExtraFieldUnix=EMPTY_UINT8_ARRAY}if(compressionMethod===UNDEFINED_VALUE){compressionMethod=compressed?COMPRESSION_METHOD_DEFLATE:COMPRESSION_METHOD_STORE}if(version2===UNDEFINED_VALUE){version2=
compressionMethod==COMPRESSION_METHOD_STORE&&!directory&&!encrypted?VERSION_STORE:VERSION_DEFLATE}const{codecVersionNeeded}=options;if(compressed&&codecVersionNeeded!==UNDEFINED_VALUE){version2=version2>
codecVersionNeeded?version2:codecVersionNeeded}if(zip64){version2=version2>VERSION_ZIP64?version2:VERSION_ZIP64}if(encrypted&&!zipCrypto){version2=version2>VERSION_AES?version2:VERSION_AES;if(passThroughCompression&&
crc32!==UNDEFINED_VALUE){rawExtraFieldAES[EXTRAFIELD_OFFSET_AES_VENDOR_VERSION]=VENDOR_VERSION_AE_12}setUint16(getDataView(rawExtraFieldAES),EXTRAFIELD_OFFSET_AES_COMPRESSION_METHOD,compressionMethod);
compressionMethod=COMPRESSION_METHOD_AES}const localExtraFieldZip64Length=writeLocalExtraFieldZip64?getLength(rawLocalExtraFieldZip64):0;const extraFieldLength=localExtraFieldZip64Length+getLength(rawExtraFieldAES,
rawExtraFieldExtendedTimestamp,rawExtraFieldNTFS,rawExtraFieldUnix,rawExtraField,rawLocalExtraField);const maximumUsdzExtraFieldLength=options[OPTION_USDZ]?EXTRAFIELD_USDZ_MAX_LENGTH:0;if(extraFieldLength+
maximumUsdzExtraFieldLength>MAX_16_BITS){throw new Error(ERR_INVALID_EXTRAFIELD_DATA)}const dosLastModDate=new Date(Math.ceil(Math.floor(lastModDate.getTime()/1e3)/2)*2e3);const clampedLastModDate=dosLastModDate<
MIN_DATE?MIN_DATE:dosLastModDate>MAX_DATE?MAX_DATE:dosLastModDate;const storedLastModDate=getLength(rawExtraFieldExtendedTimestamp)?new Date(getTimeUnix(lastModDate)*1e3):getLength(rawExtraFieldNTFS)?
lastModDate:clampedLastModDate;const{headerArray,headerView,rawLastModDate}=getHeaderArrayData({version:version2,bitFlag:getBitFlag(level,useUnicodeFileNames,dataDescriptor,encrypted,compressionMethod),
compressionMethod,uncompressedSize,compressedSize,lastModDate:clampedLastModDate,rawLastModDate:rawLastModDateOption,rawFilename,zip64CompressedSize,zip64UncompressedSize,extraFieldLength});if(compressedSize!==
UNDEFINED_VALUE&&passThroughCompression&&crc32!==UNDEFINED_VALUE){setUint32(headerView,HEADER_OFFSET_SIGNATURE,crc32)}const localHeader=createRecordWriter(HEADER_SIZE+getLength(rawFilename)+extraFieldLength);
const localHeaderArray=localHeader.array;const localHeaderView=getDataView(localHeaderArray);localHeader.writeUint32(LOCAL_FILE_HEADER_SIGNATURE);localHeader.writeBytes(headerArray);localHeader.writeBytes(
rawFilename);if(writeLocalExtraFieldZip64){localHeader.writeBytes(rawLocalExtraFieldZip64)}localHeader.writeBytes(rawExtraFieldAES);localHeader.writeBytes(rawExtraFieldExtendedTimestamp);localHeader.writeBytes(
rawExtraFieldNTFS);localHeader.writeBytes(rawExtraFieldUnix);localHeader.writeBytes(rawExtraField);localHeader.writeBytes(rawLocalExtraField);if(dataDescriptor){if(!zip64CompressedSize){setUint32(localHeaderView,
HEADER_OFFSET_COMPRESSED_SIZE+LOCAL_HEADER_COMMON_OFFSET,0)}if(!zip64UncompressedSize){setUint32(localHeaderView,HEADER_OFFSET_UNCOMPRESSED_SIZE+LOCAL_HEADER_COMMON_OFFSET,0)}}return{localHeaderArray,
localHeaderView,headerArray,headerView,lastModDate:storedLastModDate,lastModDateClamped:storedLastModDate===clampedLastModDate&&dosLastModDate.getTime()!=clampedLastModDate.getTime(),rawLastModDate,encrypted,
compressed,version:version2,compressionMethod,extraFieldExtendedTimestampFlag,extraFieldExtendedTimestampTime,rawExtraFieldZip64:EMPTY_UINT8_ARRAY,localExtraFieldZip64Length,rawExtraFieldExtendedTimestamp,
rawExtraFieldNTFS,rawExtraFieldUnix,rawCentralExtraFieldUnix,rawExtraFieldAES,extraFieldLength}}function appendExtraFieldUSDZ(entryInfo,zipWriterOffset){const{headerInfo}=entryInfo;let{localHeaderArray,
extraFieldLength}=headerInfo;let extraBytesLength=64-(zipWriterOffset+getLength(localHeaderArray))%64;if(extraBytesLength<4){extraBytesLength+=64}const rawExtraFieldUSDZ=new Uint8Array(extraBytesLength);
const extraFieldUSDZView=getDataView(rawExtraFieldUSDZ);setUint16(extraFieldUSDZView,0,EXTRAFIELD_TYPE_USDZ);setUint16(extraFieldUSDZView,2,extraBytesLength-4);const previousLocalHeaderArray=localHeaderArray;
headerInfo.localHeaderArray=localHeaderArray=new Uint8Array(getLength(previousLocalHeaderArray)+extraBytesLength);arraySet(localHeaderArray,previousLocalHeaderArray);arraySet(localHeaderArray,rawExtraFieldUSDZ,
getLength(previousLocalHeaderArray));const localHeaderArrayView=getDataView(localHeaderArray);setUint16(localHeaderArrayView,28,extraFieldLength+extraBytesLength);headerInfo.localHeaderView=localHeaderArrayView;
entryInfo.metadataSize+=extraBytesLength}function packUnixId(id){const dataArray=new Uint8Array(4);const dataView=getDataView(dataArray);dataView.setUint32(0,id,true);let length=4;while(length>1&&dataArray[length-
1]===0){length--}return dataArray.subarray(0,length)}function normalizeMsdosAttributes(msdosAttributesRaw,msdosAttributes){if(msdosAttributesRaw!==UNDEFINED_VALUE){msdosAttributesRaw=msdosAttributesRaw&
MAX_8_BITS}else if(msdosAttributes!==UNDEFINED_VALUE){const{readOnly,hidden,system,directory:msdDir,archive}=msdosAttributes;let raw=0;if(readOnly)raw|=FILE_ATTR_MSDOS_READONLY_MASK;if(hidden)raw|=FILE_ATTR_MSDOS_HIDDEN_MASK;
if(system)raw|=FILE_ATTR_MSDOS_SYSTEM_MASK;if(msdDir)raw|=FILE_ATTR_MSDOS_DIR_MASK;if(archive)raw|=FILE_ATTR_MSDOS_ARCHIVE_MASK;msdosAttributesRaw=raw&MAX_8_BITS}if(msdosAttributes===UNDEFINED_VALUE){
msdosAttributes={readOnly:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_READONLY_MASK),hidden:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_HIDDEN_MASK),system:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_SYSTEM_MASK),
directory:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_DIR_MASK),archive:Boolean(msdosAttributesRaw&FILE_ATTR_MSDOS_ARCHIVE_MASK)}}return{msdosAttributesRaw,msdosAttributes}}function getDataDescriptorInfo({
zip64,dataDescriptor,dataDescriptorSignature}){let dataDescriptorArray=EMPTY_UINT8_ARRAY;let dataDescriptorView,dataDescriptorOffset=0;let dataDescriptorLength=zip64?DATA_DESCRIPTOR_RECORD_ZIP_64_LENGTH:
DATA_DESCRIPTOR_RECORD_LENGTH;if(dataDescriptorSignature){dataDescriptorLength+=DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH}if(dataDescriptor){dataDescriptorArray=new Uint8Array(dataDescriptorLength);dataDescriptorView=
getDataView(dataDescriptorArray);if(dataDescriptorSignature){dataDescriptorOffset=DATA_DESCRIPTOR_RECORD_SIGNATURE_LENGTH;setUint32(dataDescriptorView,0,DATA_DESCRIPTOR_RECORD_SIGNATURE)}}return{dataDescriptorArray,
dataDescriptorView,dataDescriptorOffset}}function setEntryInfo({crc32,compressedSize,uncompressedSize,headerInfo,dataDescriptorInfo},{zip64,zipCrypto,passThroughCompression,dataDescriptor}){const{headerView,
encrypted}=headerInfo;const{dataDescriptorView,dataDescriptorOffset}=dataDescriptorInfo;if((!encrypted||zipCrypto||passThroughCompression)&&crc32!==UNDEFINED_VALUE){setUint32(headerView,HEADER_OFFSET_SIGNATURE,
crc32);if(dataDescriptor){setUint32(dataDescriptorView,dataDescriptorOffset,crc32)}}if(zip64){if(dataDescriptor){setBigUint64(dataDescriptorView,dataDescriptorOffset+4,BigInt(compressedSize));setBigUint64(
dataDescriptorView,dataDescriptorOffset+12,BigInt(uncompressedSize))}}else{setUint32(headerView,HEADER_OFFSET_COMPRESSED_SIZE,compressedSize);setUint32(headerView,HEADER_OFFSET_UNCOMPRESSED_SIZE,uncompressedSize);
if(dataDescriptor){setUint32(dataDescriptorView,dataDescriptorOffset+4,compressedSize);setUint32(dataDescriptorView,dataDescriptorOffset+8,uncompressedSize)}}}function updateLocalHeader({rawFilename,encrypted,
zip64,localExtraFieldZip64Length,crc32,compressedSize,uncompressedSize,zip64UncompressedSize,zip64CompressedSize},localHeaderView,{dataDescriptor,passThroughCompression}){if(!dataDescriptor){if(!encrypted||
passThroughCompression&&crc32!==UNDEFINED_VALUE){setUint32(localHeaderView,HEADER_OFFSET_SIGNATURE+LOCAL_HEADER_COMMON_OFFSET,crc32)}if(!zip64CompressedSize){setUint32(localHeaderView,HEADER_OFFSET_COMPRESSED_SIZE+
LOCAL_HEADER_COMMON_OFFSET,compressedSize)}if(!zip64UncompressedSize){setUint32(localHeaderView,HEADER_OFFSET_UNCOMPRESSED_SIZE+LOCAL_HEADER_COMMON_OFFSET,uncompressedSize)}}if(zip64&&localExtraFieldZip64Length){
const localHeaderOffset=HEADER_SIZE+getLength(rawFilename)+4;setBigUint64(localHeaderView,localHeaderOffset,BigInt(uncompressedSize));setBigUint64(localHeaderView,localHeaderOffset+8,BigInt(compressedSize))}}
async function closeFile(zipWriter,comment2,options){const{directoryDataLength,zip64Entries}=createDirectoryRecords(zipWriter.fileEntries);const{directoryStart,directoryEnd,directoryArray}=await writeDirectoryRecords(
zipWriter,directoryDataLength,options);const signatureLength=await writeDigitalSignatureRecord(zipWriter,directoryArray,options);await writeEndOfDirectoryRecord(zipWriter,comment2,options,{directoryStart,
directoryEnd,directoryDataLength,signatureLength,zip64Entries})}function createDirectoryRecords(files){let directoryDataLength=0;let zip64Entries=false;for(const[,fileEntry]of files){const{rawFilename,
rawExtraFieldAES,rawComment,rawExtraFieldNTFS,rawCentralExtraFieldUnix,rawExtraField,rawCentralExtraField,extraFieldExtendedTimestampFlag,extraFieldExtendedTimestampTime,zip64Enabled,uncompressedSize,
compressedSize}=fileEntry;let{zip64UncompressedSize,zip64CompressedSize}=fileEntry;if(!zip64Enabled){if(zip64UncompressedSize&&uncompressedSize<MAX_32_BITS){zip64UncompressedSize=fileEntry.zip64UncompressedSize=
false}if(zip64CompressedSize&&compressedSize<MAX_32_BITS){zip64CompressedSize=fileEntry.zip64CompressedSize=false}}zip64Entries=zip64Entries||zip64UncompressedSize||zip64CompressedSize;const zip64Offset=fileEntry.
offset>=MAX_32_BITS;const zip64DiskNumberStart=fileEntry.diskNumberStart>=MAX_16_BITS;let rawExtraFieldZip64;if(zip64Offset||zip64DiskNumberStart||zip64UncompressedSize||zip64CompressedSize){const length=4+
(zip64UncompressedSize?8:0)+(zip64CompressedSize?8:0)+(zip64Offset?8:0)+(zip64DiskNumberStart?4:0);const extraFieldZip64=createRecordWriter(length);extraFieldZip64.writeUint16(EXTRAFIELD_TYPE_ZIP64);extraFieldZip64.
writeUint16(length-4);if(zip64UncompressedSize){extraFieldZip64.writeUint64(uncompressedSize)}if(zip64CompressedSize){extraFieldZip64.writeUint64(compressedSize)}if(zip64Offset){extraFieldZip64.writeUint64(
fileEntry.offset)}if(zip64DiskNumberStart){extraFieldZip64.writeUint32(fileEntry.diskNumberStart)}rawExtraFieldZip64=extraFieldZip64.array}else{rawExtraFieldZip64=EMPTY_UINT8_ARRAY}fileEntry.rawExtraFieldZip64=
rawExtraFieldZip64;fileEntry.zip64Offset=zip64Offset;fileEntry.zip64DiskNumberStart=zip64DiskNumberStart;let rawExtraFieldTimestamp;if(extraFieldExtendedTimestampTime===UNDEFINED_VALUE){rawExtraFieldTimestamp=
EMPTY_UINT8_ARRAY}else{const extraFieldTimestamp=createRecordWriter(9);extraFieldTimestamp.writeUint16(EXTRAFIELD_TYPE_EXTENDED_TIMESTAMP);extraFieldTimestamp.writeUint16(5);extraFieldTimestamp.writeUint8(
extraFieldExtendedTimestampFlag);extraFieldTimestamp.writeUint32(extraFieldExtendedTimestampTime);rawExtraFieldTimestamp=extraFieldTimestamp.array}fileEntry.rawExtraFieldExtendedTimestamp=rawExtraFieldTimestamp;
const extraFieldLength=getLength(rawExtraFieldZip64,rawExtraFieldAES,rawExtraFieldNTFS,rawCentralExtraFieldUnix,rawExtraFieldTimestamp,rawExtraField,rawCentralExtraField);if(extraFieldLength>MAX_16_BITS){
throw new Error(ERR_INVALID_EXTRAFIELD_DATA)}directoryDataLength+=CENTRAL_FILE_HEADER_LENGTH+getLength(rawFilename,rawComment)+extraFieldLength}return{directoryDataLength,zip64Entries}}async function writeDirectoryRecords(zipWriter,directoryDataLength,options){
const{fileEntries,writer}=zipWriter;const directoryArray=new Uint8Array(directoryDataLength);await initStream(writer);let offset=0;let directoryDiskOffset=0;let directoryStartDiskNumber=getDiskNumber(
writer);let directoryStartDiskOffset=getDiskOffset2(writer);let directoryEndDiskEntriesLength=0;for(const[indexFileEntry,fileEntry]of Array.from(fileEntries.values()).entries()){const{offset:fileEntryOffset,
rawFilename,rawExtraFieldZip64,rawExtraFieldAES,rawExtraFieldExtendedTimestamp,rawExtraFieldNTFS,rawCentralExtraFieldUnix,rawExtraField,rawCentralExtraField,rawComment,versionMadeBy,headerArray,headerView,
zip64UncompressedSize,zip64CompressedSize,zip64DiskNumberStart,zip64Offset,internalFileAttributes,externalFileAttributes,diskNumberStart,uncompressedSize,compressedSize}=fileEntry;const extraFieldLength=getLength(
rawExtraFieldZip64,rawExtraFieldAES,rawExtraFieldExtendedTimestamp,rawExtraFieldNTFS,rawCentralExtraFieldUnix,rawExtraField,rawCentralExtraField);const directoryRecordLength=CENTRAL_FILE_HEADER_LENGTH+
getLength(rawFilename,rawComment)+extraFieldLength;if(exceedsAvailableSize(writer,offset+directoryRecordLength-directoryDiskOffset)){await writeData(writer,directoryArray.slice(directoryDiskOffset,offset));
directoryDiskOffset=offset;directoryEndDiskEntriesLength=0;await writer.closeDisk()}if(indexFileEntry==0){directoryStartDiskNumber=getDiskNumber(writer);directoryStartDiskOffset=getDiskOffset2(writer)}
if(!zip64UncompressedSize){setUint32(headerView,HEADER_OFFSET_UNCOMPRESSED_SIZE,uncompressedSize)}if(!zip64CompressedSize){setUint32(headerView,HEADER_OFFSET_COMPRESSED_SIZE,compressedSize)}if((zip64Offset||
zip64DiskNumberStart)&&fileEntry.version<VERSION_ZIP64){setUint16(headerView,HEADER_OFFSET_VERSION,VERSION_ZIP64)}const directoryRecord=createRecordWriter(directoryRecordLength);directoryRecord.writeUint32(
CENTRAL_FILE_HEADER_SIGNATURE);directoryRecord.writeUint16(versionMadeBy);directoryRecord.writeBytes(headerArray.subarray(0,HEADER_SIZE-4-2));directoryRecord.writeUint16(extraFieldLength);directoryRecord.
writeUint16(getLength(rawComment));directoryRecord.writeUint16(zip64DiskNumberStart?MAX_16_BITS:diskNumberStart);directoryRecord.writeUint16(internalFileAttributes);directoryRecord.writeUint32(externalFileAttributes);
directoryRecord.writeUint32(zip64Offset?MAX_32_BITS:fileEntryOffset);directoryRecord.writeBytes(rawFilename);directoryRecord.writeBytes(rawExtraFieldZip64);directoryRecord.writeBytes(rawExtraFieldAES);
directoryRecord.writeBytes(rawExtraFieldExtendedTimestamp);directoryRecord.writeBytes(rawExtraFieldNTFS);directoryRecord.writeBytes(rawCentralExtraFieldUnix);directoryRecord.writeBytes(rawExtraField);
directoryRecord.writeBytes(rawCentralExtraField);directoryRecord.writeBytes(rawComment);arraySet(directoryArray,directoryRecord.array,offset);offset+=directoryRecordLength;directoryEndDiskEntriesLength++;
if(options.onprogress){try{await options.onprogress(indexFileEntry+1,fileEntries.size,new Entry(fileEntry))}catch{}}}await writeData(writer,directoryDiskOffset?directoryArray.slice(directoryDiskOffset):
directoryArray);return{directoryStart:{diskNumber:directoryStartDiskNumber,diskOffset:directoryStartDiskOffset},directoryEnd:{diskNumber:getDiskNumber(writer),entriesLength:directoryEndDiskEntriesLength},
directoryArray}}async function writeDigitalSignatureRecord(zipWriter,directoryArray,options){const signCentralDirectory=getFunctionOptionValue2(zipWriter,options,OPTION_SIGN_CENTRAL_DIRECTORY);if(signCentralDirectory){
const signatureData=await signCentralDirectory(directoryArray);const signatureDataLength=getLength(signatureData);if(signatureDataLength>MAX_16_BITS){throw new Error(ERR_INVALID_SIGNATURE_DATA)}const signatureRecord=createRecordWriter(
6+signatureDataLength);signatureRecord.writeUint32(DIGITAL_SIGNATURE_RECORD_SIGNATURE);signatureRecord.writeUint16(signatureDataLength);signatureRecord.writeBytes(signatureData);const{writer}=zipWriter;
if(exceedsAvailableSize(writer,getLength(signatureRecord.array))){await writer.closeDisk()}await writeData(writer,signatureRecord.array);return 6+signatureDataLength}return 0}async function writeEndOfDirectoryRecord(zipWriter,comment2,options,cdInfo){
const{writer}=zipWriter;const{directoryStart,directoryEnd,signatureLength,zip64Entries}=cdInfo;let{directoryDataLength}=cdInfo;let fileEntriesLength=zipWriter.fileEntries.size;let diskNumber=directoryStart.
diskNumber;let directoryOffset=getSegmentOffset(zipWriter,directoryStart);const commentLength=getLength(comment2);if(commentLength>MAX_16_BITS){throw new Error(ERR_INVALID_COMMENT)}let zip64=getOptionValue2(
zipWriter,options,PROPERTY_NAME_ZIP64);let lastDiskNumber=getDiskNumber(writer);if(exceedsAvailableSize(writer,(zip64?ZIP64_END_OF_CENTRAL_DIR_TOTAL_LENGTH:END_OF_CENTRAL_DIR_LENGTH)+commentLength)){lastDiskNumber++}
if(directoryOffset>=MAX_32_BITS||directoryDataLength>=MAX_32_BITS||fileEntriesLength>=MAX_16_BITS||lastDiskNumber>=MAX_16_BITS){if(zip64===false){throw new Error(ERR_UNSUPPORTED_FORMAT)}else{zip64=true}}else if(zip64===
UNDEFINED_VALUE&&zip64Entries){zip64=true}const endOfdirectoryRecord=createRecordWriter(zip64?ZIP64_END_OF_CENTRAL_DIR_TOTAL_LENGTH:END_OF_CENTRAL_DIR_LENGTH);if(exceedsAvailableSize(writer,getLength(
endOfdirectoryRecord.array)+commentLength)){await writer.closeDisk()}lastDiskNumber=getDiskNumber(writer);let diskFileEntriesLength=lastDiskNumber==directoryEnd.diskNumber?directoryEnd.entriesLength:0;
if(zip64){endOfdirectoryRecord.writeUint32(ZIP64_END_OF_CENTRAL_DIR_SIGNATURE);endOfdirectoryRecord.writeUint64(44);endOfdirectoryRecord.writeUint16(45);endOfdirectoryRecord.writeUint16(45);endOfdirectoryRecord.
writeUint32(lastDiskNumber);endOfdirectoryRecord.writeUint32(diskNumber);endOfdirectoryRecord.writeUint64(diskFileEntriesLength);endOfdirectoryRecord.writeUint64(fileEntriesLength);endOfdirectoryRecord.
writeUint64(directoryDataLength);endOfdirectoryRecord.writeUint64(directoryOffset);endOfdirectoryRecord.writeUint32(ZIP64_END_OF_CENTRAL_DIR_LOCATOR_SIGNATURE);endOfdirectoryRecord.writeUint32(lastDiskNumber);
endOfdirectoryRecord.writeUint64(BigInt(getSegmentOffset(zipWriter,writer))+BigInt(directoryDataLength)+BigInt(signatureLength));endOfdirectoryRecord.writeUint32(lastDiskNumber+1);const supportZip64SplitFile=getOptionValue2(
zipWriter,options,OPTION_SUPPORT_ZIP64_SPLIT_FILE,true);if(supportZip64SplitFile){lastDiskNumber=MAX_16_BITS;diskNumber=MAX_16_BITS}diskFileEntriesLength=MAX_16_BITS;fileEntriesLength=MAX_16_BITS;directoryOffset=
MAX_32_BITS;directoryDataLength=MAX_32_BITS}endOfdirectoryRecord.writeUint32(END_OF_CENTRAL_DIR_SIGNATURE);endOfdirectoryRecord.writeUint16(lastDiskNumber);endOfdirectoryRecord.writeUint16(diskNumber);
endOfdirectoryRecord.writeUint16(diskFileEntriesLength);endOfdirectoryRecord.writeUint16(fileEntriesLength);endOfdirectoryRecord.writeUint32(directoryDataLength);endOfdirectoryRecord.writeUint32(directoryOffset);
endOfdirectoryRecord.writeUint16(commentLength);await writeData(writer,endOfdirectoryRecord.array);if(commentLength){await writeData(writer,comment2)}}function createRecordWriter(length){const array=new Uint8Array(
length);const view=getDataView(array);let offset=0;return{array,writeUint8:value=>{setUint8(view,offset,value);offset+=1},writeUint16:value=>{setUint16(view,offset,value);offset+=2},writeUint32:value=>{
setUint32(view,offset,value);offset+=4},writeUint64:value=>{setBigUint64(view,offset,BigInt(value));offset+=8},writeBytes:value=>{arraySet(array,value,offset);offset+=getLength(value)},skip:count=>offset+=
count}}function getDiskNumber(writer){const{diskNumber=0}=writer;return diskNumber}function getDiskOffset2(writer){const{diskOffset=0}=writer;return diskOffset}function exceedsAvailableSize(writer,length){
const{availableSize=INFINITY_VALUE}=writer;return length>availableSize}function getSegmentOffset(zipWriter,{diskNumber=0,diskOffset=0}){return zipWriter.offset-diskOffset-(diskNumber?zipWriter.initialOffset:
0)}async function startsWithSplitZipSignature2(reader){const signatureArray=await readUint8Array(reader,0,SPLIT_ZIP_FILE_SIGNATURE_LENGTH);return getUint322(getDataView(signatureArray),0)==SPLIT_ZIP_FILE_SIGNATURE}
function removeExtraFieldZip64(rawExtraField){const rawExtraFieldView=getDataView(rawExtraField);let offsetExtraField=0;while(offsetExtraField+4<=getLength(rawExtraField)){const size=4+getUint162(rawExtraFieldView,
offsetExtraField+2);if(getUint162(rawExtraFieldView,offsetExtraField)==EXTRAFIELD_TYPE_ZIP64){return removeExtraFieldZip64(concat(rawExtraField.subarray(0,offsetExtraField),rawExtraField.subarray(Math.
min(offsetExtraField+size,getLength(rawExtraField)))))}offsetExtraField+=size}return rawExtraField}async function copyZipData(zipWriter,reader,entries,keptEntries,directoryOffset,compact,getEntryDataDescriptorLength2){
const{writer}=zipWriter;const entryPositions=new Map;if(writer.closeDisk||compact){const sortedEntries=Array.from(entries).sort((firstEntry,secondEntry)=>getSourceOffset(reader,firstEntry)-getSourceOffset(
reader,secondEntry));const regionEnds=getRegionEnds(reader,sortedEntries,directoryOffset);const keptEntrySet=new Set(keptEntries);const localHeaderLengths=new Map;for(let indexEntry=0;indexEntry<sortedEntries.
length;indexEntry++){const entry=sortedEntries[indexEntry];if(keptEntrySet.has(entry)){const sourceOffset=getSourceOffset(reader,entry);const localHeaderLength=await getLocalHeaderLength(reader,sourceOffset);
if(localHeaderLength===UNDEFINED_VALUE){throw new Error(ERR_LOCAL_FILE_HEADER_NOT_FOUND)}let entryEnd=sourceOffset+localHeaderLength+entry.compressedSize;if(entry.bitFlag.dataDescriptor){const dataDescriptorLength=await getEntryDataDescriptorLength2(
reader,entryEnd,entry);entryEnd=dataDescriptorLength===UNDEFINED_VALUE?Math.max(entryEnd,regionEnds[indexEntry]):entryEnd+dataDescriptorLength}if(entryEnd>regionEnds[indexEntry]){throw new Error(ERR_OVERLAPPING_ENTRY)}
regionEnds[indexEntry]=entryEnd;localHeaderLengths.set(entry,localHeaderLength)}}let copiedOffset=0;let lastPosition;for(let indexEntry=0;indexEntry<sortedEntries.length;indexEntry++){const entry=sortedEntries[indexEntry];
if(keptEntrySet.has(entry)){const sourceOffset=getSourceOffset(reader,entry);if(sourceOffset<copiedOffset){entryPositions.set(entry,lastPosition)}else{if(!compact){await copyData(zipWriter,reader,copiedOffset,
sourceOffset-copiedOffset)}if(writer.closeDisk&&exceedsAvailableSize(writer,localHeaderLengths.get(entry))){await writer.closeDisk()}lastPosition={offset:getSegmentOffset(zipWriter,writer),diskNumberStart:getDiskNumber(
writer)};entryPositions.set(entry,lastPosition);await copyData(zipWriter,reader,sourceOffset,regionEnds[indexEntry]-sourceOffset);copiedOffset=regionEnds[indexEntry]}}}if(!compact){await copyData(zipWriter,
reader,copiedOffset,directoryOffset-copiedOffset)}}else{const baseOffset=zipWriter.offset;await copyData(zipWriter,reader,0,directoryOffset);entries.forEach(entry=>entryPositions.set(entry,{offset:baseOffset+
getSourceOffset(reader,entry),diskNumberStart:0}))}return entryPositions}function getRegionEnds(reader,sortedEntries,directoryOffset){const regionEnds=new Array(sortedEntries.length);let regionEnd=directoryOffset;
for(let indexEntry=sortedEntries.length-1;indexEntry>=0;indexEntry--){const sourceOffset=getSourceOffset(reader,sortedEntries[indexEntry]);const nextEntry=sortedEntries[indexEntry+1];if(nextEntry&&getSourceOffset(
reader,nextEntry)>sourceOffset){regionEnd=Math.min(getSourceOffset(reader,nextEntry),directoryOffset)}regionEnds[indexEntry]=regionEnd}return regionEnds}async function copyData(zipWriter,reader,offset,size){
if(size>0){const{writer}=zipWriter;let copiedLength=0;try{await flushBufferedData(createReadable(reader,{offset,size}),writer,UNDEFINED_VALUE,chunkLength=>copiedLength+=chunkLength)}catch(error){if(copiedLength){
zipWriter.hasCorruptedEntries=true;try{error.corruptedEntry=true}catch{}}throw error}finally{writer.size+=copiedLength;zipWriter.offset+=copiedLength}}}async function getLocalHeaderLength(reader,offset){
const headerArray=offset>=0&&offset+HEADER_SIZE<=reader.size?await readUint8Array(reader,offset,HEADER_SIZE):EMPTY_UINT8_ARRAY;if(getLength(headerArray)<HEADER_SIZE){return UNDEFINED_VALUE}const headerView=getDataView(
headerArray);if(getUint322(headerView,0)!=LOCAL_FILE_HEADER_SIGNATURE){return UNDEFINED_VALUE}return HEADER_SIZE+getUint162(headerView,HEADER_OFFSET_FILENAME_LENGTH+LOCAL_HEADER_COMMON_OFFSET)+getUint162(
headerView,HEADER_OFFSET_EXTRAFIELD_LENGTH+LOCAL_HEADER_COMMON_OFFSET)}function getSourceOffset(reader,{offset,diskNumberStart}){return offset+(reader.getDiskOffset?reader.getDiskOffset(diskNumberStart):
0)}function getSplitZipSignatureArray(){const signatureArray=new Uint8Array(SPLIT_ZIP_FILE_SIGNATURE_LENGTH);setUint32(getDataView(signatureArray),0,SPLIT_ZIP_FILE_SIGNATURE);return signatureArray}async function writeSplitZipSignature(zipWriter,writer){
delete zipWriter.addSplitZipSignature;await writeData(writer,getSplitZipSignatureArray());zipWriter.offset+=SPLIT_ZIP_FILE_SIGNATURE_LENGTH}async function writeData(writer,array){const{writable}=writer;
const streamWriter=writable.getWriter();try{await streamWriter.ready;writer.size+=getLength(array);await streamWriter.write(array)}finally{streamWriter.releaseLock()}}async function flushBufferedData(readable,writer,signal,onChunkWritten){
const streamWriter=writer.writable.getWriter();try{await readable.pipeTo(new WritableStream({async write(chunk){await streamWriter.ready;await streamWriter.write(chunk);onChunkWritten(getLength(chunk))}}),
{preventClose:true,preventAbort:true,signal})}finally{streamWriter.releaseLock()}}function getTimeNTFS(date){if(date){const timeNTFS=(BigInt(date.getTime())+BigInt(116444736e5))*BigInt(1e4);return timeNTFS<
MIN_NTFS_TIME?MIN_NTFS_TIME:timeNTFS>MAX_NTFS_TIME?MAX_NTFS_TIME:timeNTFS}}function getTimeUnix(date){return Math.floor(date.getTime()/1e3)}function inUnixTimeRange(timeUnix){return timeUnix>=MIN_UNIX_TIME&&
timeUnix<=MAX_UNIX_TIME}function clampUnixTime(timeUnix){return Math.min(MAX_UNIX_TIME,Math.max(MIN_UNIX_TIME,timeUnix))}function getOptionValue2(zipWriter,options,name,defaultValue){const result=options[name]===
UNDEFINED_VALUE?zipWriter.options[name]:options[name];return result===UNDEFINED_VALUE?defaultValue:result}function getDateOptionValue(zipWriter,options,name,defaultValue){const date=getOptionValue2(zipWriter,
options,name,defaultValue);if(date===null){return defaultValue}if(date!==UNDEFINED_VALUE&&(typeof date.getTime!=FUNCTION_TYPE||Number.isNaN(date.getTime()))){throw new Error(ERR_INVALID_DATE)}return date}
function getFunctionOptionValue2(zipWriter,options,name){return checkFunctionOption(getOptionValue2(zipWriter,options,name))}function getNumberOptionValue(zipWriter,options,name,defaultValue){return toNumber(
getOptionValue2(zipWriter,options,name,defaultValue))}function getMaximumCompressedSize(uncompressedSize){return uncompressedSize+5*(Math.floor(uncompressedSize/16383)+1)}function isCompressed(compressionMethod,level){
return compressionMethod===UNDEFINED_VALUE?level===UNDEFINED_VALUE||level>0:compressionMethod!==COMPRESSION_METHOD_STORE}function getUint162(view,offset){return view.getUint16(offset,true)}function getUint322(view,offset){
return view.getUint32(offset,true)}function setUint8(view,offset,value){view.setUint8(offset,value)}function setUint16(view,offset,value){view.setUint16(offset,value,true)}function setUint32(view,offset,value){
view.setUint32(offset,value,true)}function setBigUint64(view,offset,value){view.setBigUint64(offset,value,true)}function arraySet(array,typedArray,offset){array.set(typedArray,offset)}function getLength(...arrayLikes){
let result=0;arrayLikes.forEach(arrayLike=>arrayLike&&(result+=arrayLike.length));return result}function getHeaderArrayData({version:version2,bitFlag,compressionMethod,uncompressedSize,compressedSize,
lastModDate,rawLastModDate,rawFilename,zip64CompressedSize,zip64UncompressedSize,extraFieldLength}){const headerRecord=createRecordWriter(HEADER_SIZE-4);const headerArray=headerRecord.array;const headerView=getDataView(
headerArray);headerRecord.writeUint16(version2);headerRecord.writeUint16(bitFlag);headerRecord.writeUint16(compressionMethod);if(rawLastModDate===UNDEFINED_VALUE){const dateArray=new Uint32Array(1);const dateView=getDataView(
dateArray);setUint16(dateView,0,(lastModDate.getHours()<<6|lastModDate.getMinutes())<<5|lastModDate.getSeconds()/2);setUint16(dateView,2,(lastModDate.getFullYear()-1980<<4|lastModDate.getMonth()+1)<<5|
lastModDate.getDate());rawLastModDate=dateArray[0]}headerRecord.writeUint32(rawLastModDate);headerRecord.skip(4);if(zip64CompressedSize||compressedSize!==UNDEFINED_VALUE){headerRecord.writeUint32(zip64CompressedSize?
MAX_32_BITS:compressedSize)}else{headerRecord.skip(4)}if(zip64UncompressedSize||uncompressedSize!==UNDEFINED_VALUE){headerRecord.writeUint32(zip64UncompressedSize?MAX_32_BITS:uncompressedSize)}else{headerRecord.
skip(4)}headerRecord.writeUint16(getLength(rawFilename));headerRecord.writeUint16(extraFieldLength);return{headerArray,headerView,rawLastModDate}}function isPrintableASCIIText(rawText){return rawText.
every(characterCode=>characterCode>=MIN_PRINTABLE_ASCII_CHARACTER_CODE&&characterCode<=MAX_PRINTABLE_ASCII_CHARACTER_CODE)}function getBitFlag(level,useUnicodeFileNames,dataDescriptor,encrypted,compressionMethod){
let bitFlag=0;if(useUnicodeFileNames){bitFlag=bitFlag|BITFLAG_LANG_ENCODING_FLAG}if(dataDescriptor){bitFlag=bitFlag|BITFLAG_DATA_DESCRIPTOR}if(compressionMethod==COMPRESSION_METHOD_DEFLATE||compressionMethod==
COMPRESSION_METHOD_DEFLATE_64){if(level>=0&&level<=3){bitFlag=bitFlag|BITFLAG_LEVEL_SUPER_FAST_MASK}if(level>3&&level<=5){bitFlag=bitFlag|BITFLAG_LEVEL_FAST_MASK}if(level==9){bitFlag=bitFlag|BITFLAG_LEVEL_MAX_MASK}}
if(encrypted){bitFlag=bitFlag|BITFLAG_ENCRYPTED}return bitFlag}init_io();init_options();init_configuration();init_codec_registry();init_constants();init_configuration();init_codec_registry();init_zip_entry_stream();var DEFAULT_THRESHOLD=1024*1024;init_compatible_streams();var DEFAULT_THRESHOLD2=1024*1024;var DEFAULT_THRESHOLD3=1024*1024;var READ_CHUNK_SIZE=512*1024;try{setDefaultConfiguration({baseURI:import.meta.url})}catch{}init_codec_pool();setDefaultConfiguration({workerURI:null,wasmURI:null});var LARGEST_ARCHIVE=200<<20;var DEEPEST=3;var isLitter=path=>/(^|[/\\])(__MACOSX[/\\]|\.DS_Store$|\._|\.~lock\.|~\$|(eh)?thumbs\.db$|desktop\.ini$)/i.test(path);var isZip=file=>/\.zip$/i.test(file);function entriesOf(bytes){
const options={strictness:"tolerant",filenameValidation:"tolerant",useWebWorkers:false,checkCrc32:true};return new ZipReader(new Uint8ArrayReader(bytes),options).getEntries()}async function*unpack(given,largest){
let room=LARGEST_ARCHIVE;async function read(entry,file){const size=entry.uncompressedSize;if(size>(isZip(file)?room:Math.min(room,largest)))return{file,why:"It is too large to be a hand-in."};if(entry.
encrypted)return{file,why:"It is locked with a password. Unpack it yourself."};room-=size;const bytes=await entry.getData(new Uint8ArrayWriter).catch(()=>void 0);return bytes?{file,bytes}:{file,why:"I\
t is damaged inside the zip, and cannot be unpacked."}}async function*open2({file,bytes},depth){if(!isZip(file))return yield{file,bytes};const entries=depth<DEEPEST?await entriesOf(bytes).catch(()=>void 0):
void 0;if(!entries)return yield{file,why:"It is not a zip that can be opened. Unpack it yourself, and give the files in it."};const wanted=entries.filter(entry=>!entry.directory&&!/[/\\]$/.test(entry.
filename)&&!isLitter(entry.filename));if(!wanted.length)yield{file,why:"It holds no hand-ins."};for(const entry of wanted){const inner=await read(entry,`${file}/${entry.filename.replaceAll("\\","/")}`);
yield*"bytes"in inner?open2(inner,depth+1):[inner]}}yield*open2(given,0)}function challengeOf({id},moves){const{code:source,seed}=readCode(moves);return{source,seed,container:GOALS.find(goal=>goal.id===id).container,rivals:false}}function verdictFrom({fault,score=0,goals,seed},{
id}){if(fault!==void 0)return{stars:0,result:fault,illegal:true};const stars=Number(goals.includes(id));const result=`${stars?"Reached":"Not reached"}: ${percent2(score)}`;const remark2=seed===DEFAULT_SEED?
void 0:`It was run with the student\u2019s own seed, ${seed}.`;return{stars,result,score:100*score,remark:remark2}}var CodeRuns=class{constructor(outcomes=new Map){this.outcomes=outcomes;this.judge=(task,moves)=>{
const verdict=verdictOn(task,moves);if(task.section!=="goals"||verdict.illegal)return verdict;const outcome=this.outcomes.get(JSON.stringify(challengeOf(task,moves)));return outcome&&verdictFrom(outcome,
task)}}waiting(rows){const unjudged=rows.flatMap(({standings:standings2})=>standings2.filter(({moves,verdict})=>moves&&!verdict));const challenges=unjudged.map(({task,moves})=>challengeOf(task,moves));
return[...new Map(challenges.map(challenge2=>[JSON.stringify(challenge2),challenge2])).values()]}record(challenge2,{fault,worst,goals,seed}){this.outcomes.set(JSON.stringify(challenge2),{fault:fault?.
message,score:worst?.score,goals,seed})}};var import_papaparse=__toESM(require_papaparse(),1);var BYTE_ORDER_MARK="\uFEFF";var FORMULA_STARTS=/^(?=[\t\r\n])|(?<=^|[;\t\r\n])(?=[\p{Zs}"]*[-+=@－＋＝＠])/gu;function csvCell(value,separator){if(typeof value==="number")return separator===";"?String(
value).replace(".",","):String(value);const text2=value.replace(FORMULA_STARTS,"'");return/[",;\t\r\n]/.test(text2)?`"${text2.replaceAll('"','""')}"`:text2}function csvFile(rows,separator){return BYTE_ORDER_MARK+
csvLines(rows,separator)}function csvLines(rows,separator=","){return Array.from(rows,row=>`${row.map(cell=>csvCell(cell,separator)).join(separator)}\r
`).join("")}var pointsOf=({standings:standings2},most)=>Math.round(100*most*countDone(standings2)/(standings2.length||1))/100;function bestById(rows,system){const name=system==="moodle"?"Moodle":"Canvas";const[best,
warnings]=[new Map,[]];for(const row of rows){const{uploader}=row.paper;if(uploader?.system!==system){warnings.push(`${row.name} (${row.file}) is left out, since that file\u2019s name does not come from ${name}\
.`);continue}const other=best.get(uploader.id);if(other)warnings.push(`${uploader.name} uploaded more than one hand-in, and the best counts.`);if(!other||countDone(row.standings)>countDone(other.standings))
best.set(uploader.id,row)}if(!best.size)throw new Error(`No file\u2019s name has a student\u2019s number from ${name}. Give the zip that ${name} makes when you download all submissions.`);return{best,
warnings:[...new Set(warnings)]}}function forCanvas(assignment,rows,points2,separator){const{best,warnings}=bestById(rows,"canvas");const lines2=[...best].map(([id,row])=>[row.paper.uploader.name,id,"",
pointsOf(row,points2)]);return{csv:csvFile([["Student","ID","Section",titleOf(assignment)],...lines2],separator),warnings}}function blankWorksheet(best,points2){const lines2=[...best.keys()].map(id=>[
`Participant ${id}`,"",points2.toFixed(2),"-"]);return import_papaparse.default.unparse([["Identifier","Grade","Maximum Grade","Last modified (grade)"],...lines2])}function readWorksheet(text2){const{
data,meta}=import_papaparse.default.parse(text2,{skipEmptyLines:true,delimitersToGuess:[",",";","	"]});const[head=[],...lines2]=data;const ids=lines2.map(([first=""])=>/^\D+(\d+)$/.exec(first)?.[1]);if(!lines2.
length||ids.includes(void 0))throw new Error("This is not Moodle\u2019s grading worksheet, whose first column has entries such as \u201CParticipant 11\u201D.");const isMaximum=(_2,column)=>column>1&&lines2.
every(line=>/^\d+[.,]\d+$/.test(line[column]??"")&&line[column]===lines2[0][column]);const maximum=head.findLastIndex(isMaximum);if(maximum<0)throw new Error("The worksheet has no maximum grade. In Mo\
odle, the grade\u2019s type must be Point.");return{head,lines:lines2,ids,maximum,delimiter:meta.delimiter}}function forMoodle(rows,points2,worksheet){const{best,warnings}=bestById(rows,"moodle");const{
head,lines:lines2,ids,maximum,delimiter}=readWorksheet(worksheet??blankWorksheet(best,points2));const most=lines2[0][maximum];const filled=lines2.map((line,index)=>{const row=best.get(ids[index]);const grade=row&&
pointsOf(row,Number(most.replace(",","."))).toFixed(2);return grade?line.with(maximum-1,most.includes(",")?grade.replace(".",","):grade):line});const missing=[...best].filter(([id])=>!ids.includes(id));
if(missing.length===best.size)throw new Error("The worksheet has none of these students\u2019 participant numbers. Is it that of another assignment?");for(const[id,row]of missing)warnings.push(`${row.
name} is left out, since the worksheet has no participant ${id}.`);return{csv:`\uFEFF${import_papaparse.default.unparse([head,...filled],{delimiter})}\r
`,warnings}}var CAN_BE_COPIED="A hand-in holds moves and no score, so a mark cannot be made up. But moves can be copied, from a classmate or a hint, and anyone can type any name.";var NOT_OWN="These marks follow \
the assignment that the hand-ins name, and a student can edit that in their copy.";var NOTABLE=30;var TELLING=80;function differences(own,marked){const inOther=(other,{task})=>other.tasks.find(set=>set.
task.key===task.key);const changed=own.tasks.flatMap(set=>{const[name,needs]=[fullName(set.task),inOther(marked,set)?.needs];if(needs===set.needs)return[];return needs?`\u201C${name}\u201D needs ${set.
needs} ${set.needs>1?"stars":"star"}, not ${needs}`:`\u201C${name}\u201D is added`});const missing=marked.tasks.filter(set=>!inOther(own,set)).map(({task})=>`\u201C${fullName(task)}\u201D is missing`);
return someOf([...changed,...missing],"; ")||"the tasks are in another order"}function otherAssignment(own,marked){if(identityOf(own)===identityOf(marked))return[];return[own.title===marked.title?`Mad\
e for another version of this assignment, in which ${differences(own,marked)}. It is marked like the others.`:`Made for another assignment: \u201C${titleOf(own)}\u201D. Only the tasks of \u201C${titleOf(
marked)}\u201D are counted.`]}function remarkOn({task,verdict}){if(verdict?.illegal)return[plainLine(`${fullName(task)} counts for nothing. ${verdict.result}`,400)];return verdict?.remark?[`${fullName(
task)}. ${verdict.remark}`]:[]}function rowOf2(paper,assignment,judge){const{name,file,moves,assignment:own}=paper;const standings2=assignment.tasks.map(set=>{const played2=moves.get(set.task.key);return standingIn(
set,played2,played2?judge(set.task,played2):void 0)});return{paper,name,file,standings:standings2,notes:[...otherAssignment(own,assignment),...standings2.flatMap(remarkOn)]}}function noteAlike(rows,traits,name,note){
const groups2=new Map;for(const row of rows)for(const trait of new Set(traits(row)))groups2.set(trait,groups2.get(trait)??[]).get(trait).push(row);for(const group2 of groups2.values()){for(const row of group2.
length>1?group2:[]){const others=group2.slice(0,4).filter(other=>other!==row);const text2=note(someOf(others.map(name),", ",group2.length-1),row);if(!row.notes.includes(text2))row.notes.push(text2)}}}
function someOf(names,joint,count=names.length){return count>3?`${names.slice(0,2).join(joint)}${joint}and ${count-2} more`:names.join(joint)}var bare=code=>code.replace(/\/\/.*|\/\*[^]*?(\*\/|$)|\s+/g,
"");var STARTER_CODE=new Set(STARTERS.map(({source})=>bare(source)));function ownCodeOf({standings:standings2}){const runs=standings2.flatMap(({task,moves})=>task.section==="goals"&&readGoalRun(moves)||
[]);return runs.map(({code})=>bare(code)).filter(code=>code&&!STARTER_CODE.has(code))}var movesOf=({standings:standings2})=>standings2.map(({moves})=>moves??"");var lengthOf=row=>movesOf(row).join("").
length;function markPapers(papers,assignment,judge=verdictOn){const rows=papers.map(paper=>rowOf2(paper,assignment,judge));const[byName,byFile]=[({name})=>name,({file})=>file];noteAlike(rows,({name})=>[
name.toLowerCase()],byFile,others=>`The same name is on ${others}.`);noteAlike(rows,({paper:{uploader}})=>uploader?[`${uploader.system} ${uploader.id}`]:[],byFile,others=>`The same student also upload\
ed ${others}.`);noteAlike(rows,row=>lengthOf(row)<NOTABLE?[]:[JSON.stringify(movesOf(row))],byName,(others,row)=>`Every move is the same as by ${others}.${lengthOf(row)<TELLING?" With so few moves, th\
at may be chance.":""}`);noteAlike(rows,ownCodeOf,byName,others=>`Apart from comments and spaces, the code is the same as by ${others}.`);return rows.toSorted((a3,b)=>a3.name.localeCompare(b.name,"en",
{numeric:true}))}var MOODLE=/^(.+?)_(\d+)_assignsubmission_/;var CANVAS=/^([^_]+)_(?:LATE_|late_)?(\d+)_(?:\d{5,}_|text\.html$)/;function uploaderOf(path){for(const part of path.split(/[/\\]/)){const[moodle,canvas]=[MOODLE.
exec(part),CANVAS.exec(part)];const[,name,id]=moodle??canvas??[];if(name&&id)return{name,id,system:moodle?"moodle":"canvas"}}return void 0}var NOT_TEXT=/^[^\p{L}]|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s\d,./-]*\d$/iu;var asText=text2=>NOT_TEXT.test(text2)?`'${text2}`:text2;function headingsOf({task,needs}){
const kinds=[task.starred?`stars, ${needs} needed`:"1 if done",...task.unit?[task.unit]:[]];return kinds.map(kind=>`${fullName(task)} (${kind})`)}var isWaiting=({moves,verdict})=>!!moves&&!verdict;function cellsOf(standing){
const{task,stars,verdict}=standing;const score=verdict?.score===void 0?"":Number(verdict.score.toPrecision(6));return[isWaiting(standing)?"":stars,...task.unit?[score]:[]]}function marksCsv(assignment,rows,setAside,separator){
const headings=["Done","Tasks","Percent",...assignment.tasks.flatMap(headingsOf)];const hasIds=[...rows,...setAside].some(({file})=>uploaderOf(file));const line=(name,file,marks,notes)=>[asText(name),
asText(uploaderOf(file)?.name??""),...marks,asText(file),notes.join(" | "),...hasIds?[uploaderOf(file)?.id??""]:[]];const marked=rows.map(({name,file,standings:standings2,notes})=>{const marks=[countDone(
standings2),standings2.length,percentDone(standings2),...standings2.flatMap(cellsOf)];return line(name,file,marks,standings2.some(isWaiting)?[...notes,"Its code has not been run yet."]:notes)});const blanks=headings.
map(()=>"");const unmarked=setAside.map(({file,why})=>line("",file,blanks,[`Not marked. ${why}`]));const head=["Name","Submitted by",...headings,"File","Notes",...hasIds?["Student number"]:[]];return csvFile(
[head,...marked,...unmarked],separator)}var isMarksFile=bytes=>/^(Name[,;]Submitted by|Student[,;]ID[,;]Section|Identifier)[,;]/.test(new TextDecoder().decode(bytes.subarray(0,40)));var c1=[8364,0,8218,402,8222,8230,8224,8225,710,8240,352,8249,338,0,381,0,0,8216,8217,8220,8221,8226,8211,8212,732,8482,353,8250,339,0,382,376];function isInvalidCodePoint(codePoint){return codePoint===
0||codePoint>=55296&&codePoint<=57343||codePoint>1114111}function replaceCodePoint(codePoint){if(isInvalidCodePoint(codePoint)){return 65533}if(codePoint>=128&&codePoint<=159){return c1[codePoint-128]||
codePoint}return codePoint}function codePointToString(codePoint){return codePoint-1>>>0<127||codePoint-160>>>0<55136?String.fromCharCode(codePoint):String.fromCodePoint(replaceCodePoint(codePoint))}var htmlDecodeData=["Q=\xA8`p0AEligMPacutebrevecircyfrgravelphamacrndogonpfpplyFunctionringscrsigntildeumlBackslashrvwedcyecausernoullistafropfrevescrumpeqCHcyOPYacutepitalDifferentialDyleyscaronedilirco\
nintdotedillanterDotfrhiircleDotMinusPlusTimeslockwiseContourIntegralseCurlyDoubleQuoteQuoteolonengruentinttourIntegralpfroductunterClockwiseContourIntegralrossscrupCapDDotrahdJcyScyZcyaggerrrshvcaron\
yeltafriacriticalAcuteDotubleAcuteGraveTildemondfferentialDopftDotEqualubleContourIntegralDotwnArrowLeftArrowRightArrowTeeongLeftArrowRightArrowRightArrowRightArrowTeeUpArrowDownArrowVerticalBarwnArro\
wBarUpArrowBreveLeftRightVectorTeeVectorVectorBarRightTeeVectorVectorBarTeeArrowarrowscrtrokENGTHacutecaronircydotfrgravelementmacrptySmallSquareVerySmallSquareogonpfpsilonqualTildeilibriumscrimtaumlx\
istsponentialEFcyfrilledSmallSquareVerySmallSquareopfrAlluriertrfscrGJcyTammadbrevecedilircydotfrgopfreaterEqualLessFullEqualGreaterLessSlantEqualTildescrtHARDcyacektcircfrilbertSpaceopfrizontalLinesc\
rtrokumpDownHumpEqualIEcyJligOcyacutecircydotfrgravemacrginaryIpliesntegralrsectionvisibleCommaTimesogonpftascrtildeukcymlJcircyfropfscrercyukcyKHcyJcyappacedilyfropfscrLJcyTacutembdangplacetrfrrcaron\
edilyeftAngleBracketrrowBarRightArrowCeilingDoubleBracketwnTeeVectorVectorBarFloorRightArrowVectorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowrightarrowssEqualGreaterFullE\
qualGreaterLessSlantEqualTildefrleftarrowmidotongLeftArrowRightArrowRightArrowleftarrowrightarrowrightarrowpfwerLeftArrowRightArrowscrhtroktMapcyediumSpacellintrffrinusPlusopfscruNJcyacutecaronedilyeg\
ativeMediumSpaceThickSpacenSpaceVeryThinSpacestedGreaterGreaterLessLesswLinefroBreaknBreakingSpacepftCongruentupCapDoubleVerticalBarElementqualTildexistsGreaterEqualFullEqualGreaterLessSlantEqualTilde\
HumpDownHumpEqualLeftTriangleBarEqualssEqualGreaterLessSlantEqualTildeNestedGreaterGreaterLessLessPrecedesEqualSlantEqualReverseElementightTriangleBarEqualSquareSubsetEqualpersetEqualubsetEqualcceedsE\
qualSlantEqualTildepersetEqualTildeEqualFullEqualTildeVerticalBarscrtildeuOEligacutecircydblacfrgravemacregaicronopfpenCurlyDoubleQuoteQuoterscrlashtildemesumlverBarraceketParenthesisPartialDcyfrhiilu\
sMinusoincareplanepfrecedesEqualSlantEqualTildeimeoductportionalscriQUOTfropfscrRBarrEGacutengrrtlcaronedilyeverseElementquilibriumUpEquilibriumfrhoightAngleBracketrrowBarLeftArrowCeilingDoubleBracket\
wnTeeVectorVectorBarFloorTeeArrowVectorriangleBarEqualUpDownVectorTeeVectorVectorBarVectorBararrowopfundImpliesrightarrowscrhuleDelayedSHCHcycyOFTcyacutecaronedilircyfrhortDownArrowLeftArrowRightArrow\
UpArrowigmamallCircleopfqrtuareIntersectionSubsetEqualpersetEqualUnionscrtarubsetEqualcceedsEqualSlantEqualTildehThatmpersetEqualsetTHORNRADESHcycyabucaronedilyfrhereforetaickSpacenSpaceildeEqualFullE\
qualTildeopfripleDotscrtrokUacuterrocirbrcyevecircydblacfrgravemacrnderBarraceketParenthesisionPlusogonpfpArrowBarDownArrowDownArrowEquilibriumTeeArrowarrowdownarrowperLeftArrowRightArrowsilonringscrt\
ildeumlVDashbarcydashleerbarticalBarLineSeparatorTildeyThinSpacefropfscrvdashWcircedgefropfscrXfriopfscrYAcyIcyUcyacutecircyfropfscrumlZHcyacutecaronydoteroWidthSpacetafropfscraacutebrevecEdircuteyeli\
gfrgravelefsymphphamacrlgpndanddslopevgelemsdaabcdefghrtvbdsphtzarrogonpfpEacireidosproxeqringscrtympeqtildeumlwconintintbNotackcongepsilonprimesimeqrveewedgebrktbrkcongydquoecausemptyvpsirnoutahweenf\
rigcapircupodotplustimessqcuptartriangledownupuplusveewedgekarowlacklozengesquaretriangledownleftrightnkk12434ocknequivotopfttomwtiexDLRlrHDUduULRlrVHLRhlrboxdLRlrhDUduminusplustimesuLRlrvHLRhlrprimer\
evevbarscremiimeolbhsubulletmpEeqcacutepandbrcupcapupdotsretoncapsronedilircupssmdotedilmptyvnterdotfrhcyeckmarkiirEceqlearrowleftrightdRSastcircdashefnintmidscirlubsuitoloneqmmatpfnlementxesngdotintp\
frodysrrarrossscrubepetdotudarrlreprsclarrppbrcapcapupdotorsrarrmlyeqprecsuccveewedgerenvearrowleftrightveewedwconintintylctydArrHaraggerlethrrshvbkarowlaccaronydaggerrrotseqegltamptyvfishtrharlriamon\
dsuitsegammasinvideontimesonxjcylcornropollarpfteqdotminusplussquareublebarwedgewnarrowdownarrowsharpoonleftrightrbkarowcornropscryoltroktdotrifuarrharwanglezcyigrarreDDototacutestercaronircolonydotef\
Dotrgravesdotlinterslsdotmacrptysetvsp134ngspogonpfparsllussilonvqcircolonsimlantgtrlessualsestivDDvparslrDotarrscrdotimtahumlroxclistpectationonentialefallingdotseqcyemalefiligligligriligjliglatligtn\
snofopfrallkvpartintrac123456823534584556878slownscrgElacutemmadpbrevecircydotelqqslantsccdotollesfrggimeljcylEajnEapproxeqqsimopfravescrimeltccirdotlParquestrapproxrrdoteqlessqlesslesssimvertneqqnEhA\
rrairsplfmiltrdcyrcirwbarcirceartsuitlliprconfrksearowwarowoarrmthtokleftarrowrightarrowpfrbarscrlashtrokybullpheniacutecircyecyxclffrgraveiiintntnfinotajligmacrgelinepartthofpedncarefintieodottcalege\
rsrcallarhkprodocygonpftaprodquestscrinEdotsvvtildeukcymljcircyfrmathopfscrercyukcykappavcedilyfrgreenhcyjcyopfscrlAarrrrtailBarrEgHaracuteemptyvgranmbdangdlepquorrbfsfshklpplsimtltailesbarrbrkracekke\
slducaronedililubydcaquorrdharusharsheftarrowtailharpoondownupleftarrowsrightarrowsharpoonssquigarrowthreetimesgqqslantsccdotorgessapproxdoteqgtrqgtrgtrsimfishtloorrgEhardulblkjcylarrcornerhardtrimido\
toustachenEapproxeqqsimoangrrbrkngleftarrowrightarrowmapstorightarrowoparrowleftrightparflustimeswastbarzengefparltrarrcornerhardmtrisaquocrhimegqbuortroktccirdothreeimeslarrquestrPariefurdsharuharver\
tneqqnEmDDotacrletesepstodownleftuprkercommaydasheasuredanglefrhoicrodastcirdotnusbdulcpdrnplusodelspfpscrtposultimapmapnGgtvLeftarrowrightarrowltvRightarrowVDashdashablacutengpEidosproxturalsbspumpec\
apronedilongdotupydasheArrarhkrowdotquivsearimxistsfrgEeqqslantssimtrhArrarrparisdvjcylArrEarrdreftarrowrightarrowqqslantsssimtriemidopftinEdotvabcnivabcparallelsltolintrcueeceqrArrarrcwightarrowtries\
ccueerhortmidparallelimeqmidparqsubepeubEeseteqqcceqpEeseteqqtglildelgrianglelefteqrightequmerospvDashHarrapdashgetinfinlArretrierArrtriesimwArrarhkrownearoSacutestcircydashblacivotsoldeligfcirrgonrav\
ethbarmintlarrcirrossinetmacregaicrondnusopfparerplusrarrderoffmigoforslopevscrlasholtildemesasumlvbarparallelsimltcyercntiodmilptenkfrhivmmatoneitchforkvlanckhkvusacirbcirdouemnsimtwomointintpfundrEa\
pcueecapproxcurlyeqeqnapproxeqqsimsimimesnEapsimodfalarlinesurfptosimurelscriuncspqfrintopfprimescruaternionsintesteqotrAarrrrtailBarrHaraceutedicemptyvngdelequorrapbfscfshklpplsimtlwtailionalsbarrbrk\
racekkeslducaronedililubydcaldharquorshealinepartsctgfishtloorrhardulovightarrowtailharpoondownupleftarrowsharpoonsrightarrowssquigarrowthreetimesngsingdotseqlarrharmmoustachenmidoangrrbrkparflustimes\
pargtpolintrarrsaquocrhqbuorthreeimesriefltriuluharxsacutebquocEaproncueedilircnEapsimpolintsimydotbeeArrarhkrowctmiswartminusnxtfrownharpchcyyortmidparallelyigmafvmdoteqgElEneplusrarrlarrmallsetminus\
shpeparslidletesoftcylbarpfpadesuitrqcapsupssubeseteqpesetequareffrarrscretmnmiletarftarfraightepsilonphinsubEdotedotmultnEeplusrarrseteqqneqqimubpccapproxcurlyeqeqnapproxeqqsimsimmngp123Edotsubedoths\
olublarrmultnEeplusseteqqneqqimubpwArrarhkrownwarzligtargetubrkcaronedilydotelrecfrhere4foretasymvickapproxsimnspkapsimornildemesbardntoeapbotcirforksaprimeradeiangledownlefteqqrighteqdoteminusplussbt\
imepeziumscryhcytrokwixtoheadleftarrowrightarrowuArrHaracuterrbrcyevecircydarrblacharfishtrgraveharlrblklcornerroptrimacrlogonpfparrowdownarrowharpoonleftrightlussihlonuparrowsrcornerropingtriscrtdoti\
lderifuarrmlwanglevArrBarvDashangrtrepsilonkappanothingphiiroptorhosigmaubsetneqqpsetneqqthetariangleleftrightcydasheebareqlliprbartfrltrinsubpopfproprtriscrubnEepnEezigzagwcircedbargeqierpfropfpreath\
scrxcapircupdtrifrhArrarrilArrarrmapnisodotpflustimerArrarrscrqcupuplustriveewedgeyacuteycircyenfricyopfscrucymlzacutecaronydoteetrftafrhcyigrarropfscrwjnjC(D%D($(D'%$$ED($'$'$%$'%E$/D'$F%'D(D&#,%%&&$\
%$)%+%%$E$F$'$&$(#'D&$(%$&4%($(E'%&%($&$)%*$%$%$+)()')($:&5-($'($%*&&&/%%&)%@$'$F$%&&#%%)$&$&$&$(%%%&$(%$$%&%$E$2.&0,.(.(&'%.$F%$&&&(%6)&+*),---&*/1---)-.&)*+,).%*,&,*'('2+,+)1&'1,)2&'&*('($F%'#&D%D($\
(E&%$$&$ED($)$'%1(2$'%E$)$'((&+$&%%$%D&$(%-#&$E$3)2$F%'%+$&#'D$$'($$($(%&%$$&$E$$$F$./'*,***'*-*($F$$#)$'%$$'$%$.$&%/$&%'$.'(#'$'$&D(D'%$$&$%D($$%&&*%($%&('+%/,($'%E%%$&$($'E%#(%$$E$F$F%'$'#'$&$'$(%$$\
E$F$F#'D$$(%'%%%+%%$(%'%$$2(',&,-'*'0).+)1&'('-,)'&*(*)(*/&/('/),))/&')-&'('-%1','*'''-'($E$$%+$($/+-'-',+-'-%E%/(-$&%$%'$$#&$%$-%*$E$+$F$&$$#'$($(%'%$$5+-.)+0%5)+%($E$)%1%%%$&,'(&4&*''+H'(&*-(-L-J-'-\
M-(&O*H&/2F2((%*(***G*M*(&W,K&+.H.-&1'/3F3(&O2(.I4('H,(().H.-.H(I.(&(+(+,+(&.$FD($$#(D(D'%$$($ED($'%&%($F$6,($$$FE'D(&&D&$)('+&'.#+$%$E$%$$$+$/%%$$%)+(+-+(%&%(&*-%$F%$C'$E$&$F#(D%$(%%%%'%$(%'%$$$%/+-*\
0$%$%$3)'-&-,(*(0*.,)2&(((&+(+))*0&0((/*,*)0&().&(($&%-$-$&%$$-#)%%$($($$%'%'%&%$$E$0(,(-(*$'$-$F$&%')/))/(+)1()($F$&$%&&)(%)+(+-+(&(%$%$&(+(&&C($'$'%%$%%$$(%'%$$E$+&%%K&)$'(((,(($F$+$F%'C)%%''$'&&D'%\
$$($ED($'$*)',&(.%&('$'%E$)*&*,%,%.%&((%(%,%/(-%%'&$'$F$(D&#($&$%$'($$%%'&$'*+'+,+(&-$E$F$F$(#($'$E$F$F#F$$$F$F#'$&$&D($'%$$E$F$F$&#'$($(%$$&$0%%$%$&$FC)$($$%D%$E&E&%$D'$$%DD($)&%%&$'&%E$$%&&&$&(&$%$&\
$&%&&)%*$*$*$*$*$*$*$&%(%*$&&'$&'$'%E$$%$%'%$%%%%%')%D'$F%$%&(%D(D&$*%&#'$*'*'('&*%%'&&)%$&''$'%$$'$()$%(%&%'%%&$&'$E$('&'%&''''(&('&&/.%&(&&&($($.()(+0'0'0(&%%&'$&%%&$E&G%%$F%$&&%'%&'$'$'$&$'$'$'$'$&\
%'$'$'$&$'$'$'$'$'$'$&&&%'$'$'$&$'$'$'$'$&(&'&(&%'$'$'$&$'$'$'$'$'$'$$($'E'$F%&%%'$%%'$''$&'%%%'$'$($#)%$&&&(&&'%&&&D%&&%$'&&E'%&%&(%$&D'%(E%'($E$&%&('%$$%&$&$'%'..()%*$*&*'*'&$&(&&&'$'(&$'($)$%&($&$'\
%'))&%%'&&&%E&&F$'%$'%&$F%%'$&$'$$'$))$%&&%%')$%$&(&&'%&&&%&D%')$&+*'(&((F&&.-(%&%&$*%&$(#'$&$(%'%%%%'$$)%&$(%$$$%(&%%(D%%&%($(%D$''$$&'&*''$%$%(%&%$F&)*&&$&$(&&$(%E%$&%(&&(&'&)%/%*'-'..($*%'&&$F&$%%%\
'$'%%'$$'%&$)$&%)#(%%D(%'$(%%G$%'%$$&$$$'%D$$E'%$&&$$%)%$%$&&$'%&(&($%%'%($$%%%$'%E$&'%%&%%'&'$$(&'%&&**'%'&&&%(%%)$'%&$&%&%%$%E$D&%%$&%&%,&,#0$%$($(%&&&%D$'$G$&%&%&$&$F%'&$'$$*D(($H$($($($'%($G%($($'\
%'%($'%&%%&$F#%%$$(%&($%$$($'%$$&$$%$%$&$&(%$&%&&)$*$&D'%$E$$%$$'$&$$%$%$%$$%%%''%$&$'$%&$F$'$&%%'$'$D$%%&%%&%'%(%*'%&&&)((&'&&$K%E#'$(%%%'%'&$'&'$$&$'$()&%'%'$E$*&($'%'%.'-%E%'$F%'%'$(%'C)$$E&%$$&E&$\
%%DD($$%'&%%'%&$'$'&%''''&%%%%&$$%'%&(&%'%$&&&(''&(&'$&%&%E%%$'D($F%%'$'&'$($'$$$%'$'E%#(%$$E$'$F$F%'$'#(($$(%$$E$($&$&$F$F#(%%%'$'$$%$$&$(%)%'%'%%'$'%%$E&%%'$(%'%'%'%'%'&'%%$&&&$'D$'%&%'($&%'&)$$(%'&\
%%%%$$&%&($%(&(%%$$%*,''..%'-'-1$,+,-'-%$%$&$&(%$&%&&)$*$&D'%&*'&'()''&'&$(%'%D$$%$$''$($%&$&$$%&%)%'%&$(%')'$%%%''%$&$'$%&$'&%%&%.+-')'-%.,(%&&D&&%(%'&&%$&'&$$&'%$'%)%&($%$%&$(%E%$%%'$'$%%&%($%'D$%%&\
%%&%'%'%'%(%'&$'$'$$*&'$K%E#(D&%%&$'&%$&&)')')%%'$(%$$'$/$E$%D'%$&&&&F&%&($($)$$&%%$($(%E$$$F%'$$%)%&#F%D&D$,(-%D%D&D$-$(%'$'%'%E%$&D&E&%&'%&(%*$D&%F(D$&&&%'%&(F%%%$$'$$%&%''$(%%F%'%'&E%')$$E$E%$&$'D'\
H&D%&%$&$$'%&%&$$%$&$%$$&$'%D%&%%%$&*(-&$'D'H&D'$%&%$&%($$&$FE$&%(D(F(%)$)$&%(%)$)$$&'('E'D%(%$&&&D'$(E$'%&(D(D%,%&($$%&&&D&D%*)+%%'$($%&%&%((%%%'D'$'F*%,D&%(E&$'D'$'F*%,D$&E'%%%.0%,(1%$$%$&&&%$(%'%E%\
'%E&D%(%'&D&D'F%'&G%F$'%''$(%%'#%D(%%$&G$%$$'%'%%%%%'$'$'%D$&E'%$$'%$$&$'%&&'%&%$$'%&%(&$&&$F$&%&%&$$%&%$&%(%F$F$%'%%%(%$$&E'%%D(&&)%D&$'#&F$''&&'$&$$%$(&&&&&$&'$E$%&$%'%&$$%*%$$()$'%%%'''$'&'%($'$G%'\
&'&$$$*%EE&$$%$%%%&%$&$')'*'%'*(&(&'&%&($%%&%&&%%&(''''&$'%%&%'$F%$$(#F$&$F$($F$-'&%&(%E%#(%%%'$'$&$F&&%&%)%%'$'$'%E&%%'%'$(%'$'%'%'%'%'&'%'$%'&%('$'%&%'($&%'&)$$(%'&%%%%$$&%(%&($%%$&'&'''$%%E$$(%'%D$\
''$($%$&$$,-'(./%(-,+(.(-(-%%%-$'%&%$$()'$'$'&%%&%&&D&&%($&'%%)$'$(%E%$%%&%($$(%'%%'$'$''$)$$#)$'$$%$%%&&%&%$&&%&%%&%&&%)%&%$$&'$'$$'%''$(%E%%%%'%)'$%%$E&&$'%'&$%)(+E$$'($($%$&&&$'$&$'$&$'$&%&'&'$'$/&\
&%)%%&%%$&$'D$(%$&$'%%E$()&&$$'(D&%(D%&($(&+%'$($(&+%%$&&($&$$'$F%'%'%'$&'$%0+&&%$%&$&&&$'&&'&%'$&'&'&&)%+$)&,$'%'%($%%')'*'%'*(&(&'&%$%%%$F$F$F$&$&&'&&$'&&'(%&'&'&%'$&'&&)%+$)&,$'%'%($$'%''$(%%'D'#)%\
$$&$(%'%$$&$($E$(('&%(&($%,(&&&%&&&E&$'E&($)%($%%$&%$&&&&&D'&%%$($'%)+'+'/%+$+(0%&&&$&(&'&%&'%)$F&$%&%'$'%1*-#'$&D(%%$'&&D'%$$'%'%&$(%DD($''$%&$()%&&%&$'E$$'%E$)%,%.,(%&%%'$'&%+$()%&&%&%&$F$'%'%%'$$'E\
%$)#'$&'$$'$(%+&(&*&&'$'(&$'%&('K/D(J/D&('..($%$'$%&&&%%'%'&$$E$'$G'D$F$'$'$F%G(D&F(D$)#($(&%($%'$E$F$$$$%'$F#'%&%%$'$E$'%&$$$'%&$&$&$'%E&&%'$'%&$F%'$(%&$&$(C)&$$'%$D%$E$&$F$F$&E%#)$(%$$&$(%%$E$&$)$F$\
F$%%%0@0000H8H40H000047P00P@001000@0B0HP@:H9T8P000LB8d@800@I0<110000QQ8400P10030005940@410020000Q02000@0200000@P0101@8000440400000000808000000000@00000000P`0000000040400@0004<0000000000080000300000000\
00P020T400020@0@00000000000000000000000000P0000000400400000400220080000100000000000000000P000000000000P000000@00402000000000@00000000000000000000040000000000000",'\xC6&\xC1\u0102\xC2\u0410\u{1D504}\xC0\u0391\u0100\u2A53\u0104\u{1D538}\u2061\xC5\u{1D49C}\u2254\xC3\xC4\u2216\u2AE7\u2306\u0411\u2235\u212C\u0392\u{1D505}\u{1D539}\u02D8\u212C\u224E\u0427\
\xA9\u0106\u22D2\u2145\u212D\u010C\xC7\u0108\u2230\u010A\xB8\xB7\u212D\u03A7\u2299\u2296\u2295\u2297\u2232\u201D\u2019\u2237\u2A74\u2261\u222F\u222E\u2102\u2210\u2233\u2A2F\u{1D49E}\u22D3\u224D\u2145\u2911\u0402\u0405\u040F\u2021\u21A1\u2AE4\u010E\u0414\u2207\u0394\u{1D507}\xB4\u02D9\u02DD`\u02DC\u22C4\u2146\u{1D53B}\xA8\u20DC\u2250\u222F\xA8\u21D3\u21D0\u21D4\u2AE4\u27F8\u27FA\u27F9\u21D2\u22A8\u21D1\u21D5\u2225\u2193\u2913\u21F5\u0311\u2950\u295E\u21BD\u2956\u295F\u21C1\u2957\u22A4\u21A7\u21D3\u{1D49F}\u0110\u014A\xD0\xC9\u011A\xCA\u042D\u0116\u{1D508}\xC8\u2208\u0112\u25FB\u25AB\u0118\u{1D53C}\u0395\u2A75\u2242\u21CC\u2130\u2A73\u0397\xCB\u2203\u2147\u0424\u{1D509}\u25FC\u25AA\u{1D53D}\u2200\u2131\u2131\u0403>\u0393\u03DC\u011E\u0122\u011C\u0413\u0120\u{1D50A}\u22D9\u{1D53E}\u2265\u22DB\u2267\u2AA2\u2277\u2A7E\u2273\u{1D4A2}\u226B\u042A\u02C7^\u0124\u210C\u210B\u210D\u2500\u210B\u0126\u224E\u224F\u0415\u0132\u0401\xCD\xCE\u0418\u0130\u2111\xCC\u2111\u012A\u2148\u21D2\u222C\u222B\u22C2\u2063\u2062\u012E\u{1D540}\u0399\u2110\u0128\u0406\xCF\u0134\u0419\u{1D50D}\u{1D541}\u{1D4A5}\u0408\u0404\
\u0425\u040C\u039A\u0136\u041A\u{1D50E}\u{1D542}\u{1D4A6}\u0409<\u0139\u039B\u27EA\u2112\u219E\u013D\u013B\u041B\u27E8\u2190\u21E4\u21C6\u2308\u27E6\u2961\u21C3\u2959\u230A\u2194\u294E\u22A3\u21A4\u295A\u22B2\u29CF\u22B4\u2951\u2960\u21BF\u2958\u21BC\u2952\u21D0\u21D4\u22DA\u2266\u2276\u2AA1\u2A7D\u2272\u{1D50F}\u22D8\u21DA\u013F\u27F5\u27F7\u27F6\u27F8\u27FA\u27F9\u{1D543}\u2199\u2198\u2112\u21B0\u0141\u226A\u2905\u041C\u205F\u2133\u{1D510}\u2213\u{1D544}\u2133\u039C\u040A\u0143\u0147\u0145\u041D\u200B\u200B\u200B\u200B\u226B\u226A\n\u{1D511}\u2060\xA0\u2115\u2AEC\u2262\u226D\u2226\u2209\u2260\u2242\u0338\u2204\u226F\u2271\u2267\u0338\u226B\u0338\u2279\u2A7E\u0338\u2275\u224E\u0338\u224F\u0338\u22EA\u29CF\u0338\u22EC\u226E\u2270\u2278\u226A\u0338\u2A7D\u0338\u2274\u2AA2\u0338\u2AA1\u0338\u2280\u2AAF\u0338\u22E0\u220C\u22EB\u29D0\u0338\u22ED\u228F\u0338\u22E2\u2290\u0338\u22E3\u2282\u20D2\u2288\u2281\u2AB0\u0338\u22E1\u227F\u0338\u2283\u20D2\u2289\u2241\u2244\u2247\u2249\u2224\u{1D4A9}\xD1\u039D\u0152\xD3\xD4\u041E\u0150\u{1D512}\xD2\u014C\u03A9\u039F\u{1D546}\u201C\u2018\u2A54\u{1D4AA}\xD8\xD5\u2A37\xD6\u203E\u23DE\u23B4\
\u23DC\u2202\u041F\u{1D513}\u03A6\u03A0\xB1\u210C\u2119\u2ABB\u227A\u2AAF\u227C\u227E\u2033\u220F\u2237\u221D\u{1D4AB}\u03A8"\u{1D514}\u211A\u{1D4AC}\u2910\xAE\u0154\u27EB\u21A0\u2916\u0158\u0156\u0420\u211C\u220B\u21CB\u296F\u211C\u03A1\u27E9\u2192\u21E5\u21C4\u2309\u27E7\u295D\u21C2\u2955\u230B\u22A2\u21A6\u295B\u22B3\u29D0\u22B5\u294F\u295C\u21BE\u2954\u21C0\u2953\u21D2\u211D\u2970\u21DB\u211B\u21B1\u29F4\u0429\u0428\u042C\u015A\u2ABC\u0160\u015E\u015C\u0421\u{1D516}\u2193\u2190\u2192\u2191\u03A3\u2218\u{1D54A}\u221A\u25A1\u2293\u228F\u2291\u2290\u2292\u2294\u{1D4AE}\u22C6\u22D0\u22D0\u2286\u227B\u2AB0\u227D\u227F\u220B\u2211\u22D1\u2283\u2287\u22D1\xDE\u2122\u040B\u0426	\u03A4\u0164\u0162\u0422\u{1D517}\u2234\u0398\u205F\u200A\u2009\u223C\u2243\u2245\u2248\u{1D54B}\u20DB\u{1D4AF}\u0166\xDA\u219F\u2949\u040E\u016C\xDB\u0423\u0170\u{1D518}\xD9\u016A_\u23DF\u23B5\u23DD\u22C3\u228E\u0172\u{1D54C}\u2191\u2912\u21C5\u2195\u296E\u22A5\u21A5\u21D1\u21D5\u2196\u2197\u03D2\u03A5\u016E\u{1D4B0}\u0168\xDC\u22AB\u2AEB\u0412\u22A9\u2AE6\u22C1\u2016\u2016\u2223|\u2758\u2240\u200A\u{1D519}\u{1D54D}\u{1D4B1}\u22AA\
\u0174\u22C0\u{1D51A}\u{1D54E}\u{1D4B2}\u{1D51B}\u039E\u{1D54F}\u{1D4B3}\u042F\u0407\u042E\xDD\u0176\u042B\u{1D51C}\u{1D550}\u{1D4B4}\u0178\u0416\u0179\u017D\u0417\u017B\u200B\u0396\u2128\u2124\u{1D4B5}\xE1\u0103\u223E\u223E\u0333\u223F\xE2\xB4\u0430\xE6\u2061\u{1D51E}\xE0\u2135\u2135\u03B1\u0101\u2A3F&\u2227\u2A55\u2A5C\u2A58\u2A5A\u2220\u29A4\u2220\u2221\u29A8\u29A9\u29AA\u29AB\u29AC\u29AD\u29AE\u29AF\u221F\u22BE\u299D\u2222\xC5\u237C\u0105\u{1D552}\u2248\u2A70\u2A6F\u224A\u224B\'\u2248\u224A\xE5\u{1D4B6}*\u2248\u224D\xE3\xE4\u2233\u2A11\u2AED\u224C\u03F6\u2035\u223D\u22CD\u22BD\u2305\u2305\u23B5\u23B6\u224C\u0431\u201E\u2235\u2235\u29B0\u03F6\u212C\u03B2\u2136\u226C\u{1D51F}\u22C2\u25EF\u22C3\u2A00\u2A01\u2A02\u2A06\u2605\u25BD\u25B3\u2A04\u22C1\u22C0\u290D\u29EB\u25AA\u25B4\u25BE\u25C2\u25B8\u2423\u2592\u2591\u2593\u2588=\u20E5\u2261\u20E5\u2310\u{1D553}\u22A5\u22A5\u22C8\u2557\u2554\u2556\u2553\u2550\u2566\u2569\u2564\u2567\u255D\u255A\u255C\u2559\u2551\u256C\u2563\u2560\u256B\u2562\u255F\u29C9\u2555\u2552\u2510\u250C\u2500\u2565\u2568\u252C\u2534\u229F\u229E\u22A0\u255B\u2558\u2518\u2514\u2502\
\u256A\u2561\u255E\u253C\u2524\u251C\u2035\u02D8\xA6\u{1D4B7}\u204F\u223D\u22CD\\\u29C5\u27C8\u2022\u2022\u224E\u2AAE\u224F\u224F\u0107\u2229\u2A44\u2A49\u2A4B\u2A47\u2A40\u2229\uFE00\u2041\u02C7\u2A4D\u010D\xE7\u0109\u2A4C\u2A50\u010B\xB8\u29B2\xA2\xB7\u{1D520}\u0447\u2713\u2713\u03C7\u25CB\u29C3\u02C6\u2257\u21BA\u21BB\xAE\u24C8\u229B\u229A\u229D\u2257\u2A10\u2AEF\u29C2\u2663\u2663:\u2254\u2254,@\u2201\u2218\u2201\u2102\u2245\u2A6D\u222E\u{1D554}\u2210\xA9\u2117\u21B5\u2717\u{1D4B8}\u2ACF\u2AD1\u2AD0\u2AD2\u22EF\u2938\u2935\u22DE\u22DF\u21B6\u293D\u222A\u2A48\u2A46\u2A4A\u228D\u2A45\u222A\uFE00\u21B7\u293C\u22DE\u22DF\u22CE\u22CF\xA4\u21B6\u21B7\u22CE\u22CF\u2232\u2231\u232D\u21D3\u2965\u2020\u2138\u2193\u2010\u22A3\u290F\u02DD\u010F\u0434\u2146\u2021\u21CA\u2A77\xB0\u03B4\u29B1\u297F\u{1D521}\u21C3\u21C2\u22C4\u22C4\u2666\u2666\xA8\u03DD\u22F2\xF7\xF7\u22C7\u22C7\u0452\u231E\u230D$\u{1D555}\u02D9\u2250\u2251\u2238\u2214\u22A1\u2306\u2193\u21CA\u21C3\u21C2\u2910\u231F\u230C\u{1D4B9}\u0455\u29F6\u0111\u22F1\u25BF\u25BE\u21F5\u296F\u29A6\u045F\u27FF\u2A77\u2251\xE9\u2A6E\u011B\u2256\xEA\u2255\u044D\u0117\u2147\
\u2252\u{1D522}\u2A9A\xE8\u2A96\u2A98\u2A99\u23E7\u2113\u2A95\u2A97\u0113\u2205\u2205\u2205\u2003\u2004\u2005\u014B\u2002\u0119\u{1D556}\u22D5\u29E3\u2A71\u03B5\u03B5\u03F5\u2256\u2255\u2242\u2A96\u2A95=\u225F\u2261\u2A78\u29E5\u2253\u2971\u212F\u2250\u2242\u03B7\xF0\xEB\u20AC!\u2203\u2130\u2147\u2252\u0444\u2640\uFB03\uFB00\uFB04\u{1D523}\uFB01fj\u266D\uFB02\u25B1\u0192\u{1D557}\u2200\u22D4\u2AD9\u2A0D\xBD\u2153\xBC\u2155\u2159\u215B\u2154\u2156\xBE\u2157\u215C\u2158\u215A\u215D\u215E\u2044\u2322\u{1D4BB}\u2267\u2A8C\u01F5\u03B3\u03DD\u2A86\u011F\u011D\u0433\u0121\u2265\u22DB\u2265\u2267\u2A7E\u2A7E\u2AA9\u2A80\u2A82\u2A84\u22DB\uFE00\u2A94\u{1D524}\u226B\u22D9\u2137\u0453\u2277\u2A92\u2AA5\u2AA4\u2269\u2A8A\u2A8A\u2A88\u2A88\u2269\u22E7\u{1D558}`\u210A\u2273\u2A8E\u2A90>\u2AA7\u2A7A\u22D7\u2995\u2A7C\u2A86\u2978\u22D7\u22DB\u2A8C\u2277\u2273\u2269\uFE00\u2269\uFE00\u21D4\u200A\xBD\u210B\u044A\u2194\u2948\u21AD\u210F\u0125\u2665\u2665\u2026\u22B9\u{1D525}\u2925\u2926\u21FF\u223B\u21A9\u21AA\u{1D559}\u2015\u{1D4BD}\u210F\u0127\u2043\u2010\xED\u2063\xEE\u0438\u0435\xA1\u21D4\u{1D526}\xEC\u2148\u2A0C\
\u222D\u29DC\u2129\u0133\u012B\u2111\u2110\u2111\u0131\u22B7\u01B5\u2208\u2105\u221E\u29DD\u0131\u222B\u22BA\u2124\u22BA\u2A17\u2A3C\u0451\u012F\u{1D55A}\u03B9\u2A3C\xBF\u{1D4BE}\u2208\u22F9\u22F5\u22F4\u22F3\u2208\u2062\u0129\u0456\xEF\u0135\u0439\u{1D527}\u0237\u{1D55B}\u{1D4BF}\u0458\u0454\u03BA\u03F0\u0137\u043A\u{1D528}\u0138\u0445\u045C\u{1D55C}\u{1D4C0}\u21DA\u21D0\u291B\u290E\u2266\u2A8B\u2962\u013A\u29B4\u2112\u03BB\u27E8\u2991\u27E8\u2A85\xAB\u2190\u21E4\u291F\u291D\u21A9\u21AB\u2939\u2973\u21A2\u2AAB\u2919\u2AAD\u2AAD\uFE00\u290C\u2772{[\u298B\u298F\u298D\u013E\u013C\u2308{\u043B\u2936\u201C\u201E\u2967\u294B\u21B2\u2264\u2190\u21A2\u21BD\u21BC\u21C7\u2194\u21C6\u21CB\u21AD\u22CB\u22DA\u2264\u2266\u2A7D\u2A7D\u2AA8\u2A7F\u2A81\u2A83\u22DA\uFE00\u2A93\u2A85\u22D6\u22DA\u2A8B\u2276\u2272\u297C\u230A\u{1D529}\u2276\u2A91\u21BD\u21BC\u296A\u2584\u0459\u226A\u21C7\u231E\u296B\u25FA\u0140\u23B0\u23B0\u2268\u2A89\u2A89\u2A87\u2A87\u2268\u22E6\u27EC\u21FD\u27E6\u27F5\u27F7\u27FC\u27F6\u21AB\u21AC\u2985\u{1D55D}\u2A2D\u2A34\u2217_\u25CA\u25CA\u29EB(\u2993\u21C6\u231F\u21CB\u296D\u200E\u22BF\u2039\u{1D4C1}\u21B0\u2272\
\u2A8D\u2A8F[\u2018\u201A\u0142<\u2AA6\u2A79\u22D6\u22CB\u22C9\u2976\u2A7B\u2996\u25C3\u22B4\u25C2\u294A\u2966\u2268\uFE00\u2268\uFE00\u223A\xAF\u2642\u2720\u2720\u21A6\u21A6\u21A7\u21A4\u21A5\u25AE\u2A29\u043C\u2014\u2221\u{1D52A}\u2127\xB5\u2223*\u2AF0\xB7\u2212\u229F\u2238\u2A2A\u2ADB\u2026\u2213\u22A7\u{1D55E}\u2213\u{1D4C2}\u223E\u03BC\u22B8\u22B8\u22D9\u0338\u226B\u20D2\u226B\u0338\u21CD\u21CE\u22D8\u0338\u226A\u20D2\u226A\u0338\u21CF\u22AF\u22AE\u2207\u0144\u2220\u20D2\u2249\u2A70\u0338\u224B\u0338\u0149\u2249\u266E\u266E\u2115\xA0\u224E\u0338\u224F\u0338\u2A43\u0148\u0146\u2247\u2A6D\u0338\u2A42\u043D\u2013\u2260\u21D7\u2924\u2197\u2197\u2250\u0338\u2262\u2928\u2242\u0338\u2204\u2204\u{1D52B}\u2267\u0338\u2271\u2271\u2267\u0338\u2A7E\u0338\u2A7E\u0338\u2275\u226F\u226F\u21CE\u21AE\u2AF2\u220B\u22FC\u22FA\u220B\u045A\u21CD\u2266\u0338\u219A\u2025\u2270\u219A\u21AE\u2270\u2266\u0338\u2A7D\u0338\u2A7D\u0338\u226E\u2274\u226E\u22EA\u22EC\u2224\u{1D55F}\xAC\u2209\u22F9\u0338\u22F5\u0338\u2209\u22F7\u22F6\u220C\u220C\u22FE\u22FD\u2226\u2226\u2AFD\u20E5\u2202\u0338\u2A14\u2280\u22E0\u2AAF\u0338\u2280\u2AAF\u0338\u21CF\u219B\u2933\u0338\u219D\
\u0338\u219B\u22EB\u22ED\u2281\u22E1\u2AB0\u0338\u{1D4C3}\u2224\u2226\u2241\u2244\u2244\u2224\u2226\u22E2\u22E3\u2284\u2AC5\u0338\u2288\u2282\u20D2\u2288\u2AC5\u0338\u2281\u2AB0\u0338\u2285\u2AC6\u0338\u2289\u2283\u20D2\u2289\u2AC6\u0338\u2279\xF1\u2278\u22EA\u22EC\u22EB\u22ED\u03BD#\u2116\u2007\u22AD\u2904\u224D\u20D2\u22AC\u2265\u20D2>\u20D2\u29DE\u2902\u2264\u20D2<\u20D2\u22B4\u20D2\u2903\u22B5\u20D2\u223C\u20D2\u21D6\u2923\u2196\u2196\u2927\u24C8\xF3\u229B\u229A\xF4\u043E\u229D\u0151\u2A38\u2299\u29BC\u0153\u29BF\u{1D52C}\u02DB\xF2\u29C1\u29B5\u03A9\u222E\u21BA\u29BE\u29BB\u203E\u29C0\u014D\u03C9\u03BF\u29B6\u2296\u{1D560}\u29B7\u29B9\u2295\u2228\u21BB\u2A5D\u2134\u2134\xAA\xBA\u22B6\u2A56\u2A57\u2A5B\u2134\xF8\u2298\xF5\u2297\u2A36\xF6\u233D\u2225\xB6\u2225\u2AF3\u2AFD\u2202\u043F%.\u2030\u22A5\u2031\u{1D52D}\u03C6\u03D5\u2133\u260E\u03C0\u22D4\u03D6\u210F\u210E\u210F+\u2A23\u229E\u2A22\u2214\u2A25\u2A72\xB1\u2A26\u2A27\xB1\u2A15\u{1D561}\xA3\u227A\u2AB3\u2AB7\u227C\u2AAF\u227A\u2AB7\u227C\u2AAF\u2AB9\u2AB5\u22E8\u227E\u2032\u2119\u2AB5\u2AB9\u22E8\u220F\u232E\u2312\u2313\u221D\u221D\u227E\u22B0\u{1D4C5}\
\u03C8\u2008\u{1D52E}\u2A0C\u{1D562}\u2057\u{1D4C6}\u210D\u2A16?\u225F"\u21DB\u21D2\u291C\u290F\u2964\u223D\u0331\u0155\u221A\u29B3\u27E9\u2992\u29A5\u27E9\xBB\u2192\u2975\u21E5\u2920\u2933\u291E\u21AA\u21AC\u2945\u2974\u21A3\u219D\u291A\u2236\u211A\u290D\u2773}]\u298C\u298E\u2990\u0159\u0157\u2309}\u0440\u2937\u2969\u201D\u201D\u21B3\u211C\u211B\u211C\u211D\u25AD\xAE\u297D\u230B\u{1D52F}\u21C1\u21C0\u296C\u03C1\u03F1\u2192\u21A3\u21C1\u21C0\u21C4\u21CC\u21C9\u219D\u22CC\u02DA\u2253\u21C4\u21CC\u200F\u23B1\u23B1\u2AEE\u27ED\u21FE\u27E7\u2986\u{1D563}\u2A2E\u2A35)\u2994\u2A12\u21C9\u203A\u{1D4C7}\u21B1]\u2019\u2019\u22CC\u22CA\u25B9\u22B5\u25B8\u29CE\u2968\u211E\u015B\u201A\u227B\u2AB4\u2AB8\u0161\u227D\u2AB0\u015F\u015D\u2AB6\u2ABA\u22E9\u2A13\u227F\u0441\u22C5\u22A1\u2A66\u21D8\u2925\u2198\u2198\xA7;\u2929\u2216\u2216\u2736\u{1D530}\u2322\u266F\u0449\u0448\u2223\u2225\xAD\u03C3\u03C2\u03C2\u223C\u2A6A\u2243\u2243\u2A9E\u2AA0\u2A9D\u2A9F\u2246\u2A24\u2972\u2190\u2216\u2A33\u29E4\u2223\u2323\u2AAA\u2AAC\u2AAC\uFE00\u044C/\u29C4\u233F\u{1D564}\u2660\u2660\u2225\u2293\u2293\uFE00\u2294\u2294\uFE00\u228F\u2291\
\u228F\u2291\u2290\u2292\u2290\u2292\u25A1\u25A1\u25AA\u25AA\u2192\u{1D4C8}\u2216\u2323\u22C6\u2606\u2605\u03F5\u03D5\xAF\u2282\u2AC5\u2ABD\u2286\u2AC3\u2AC1\u2ACB\u228A\u2ABF\u2979\u2282\u2286\u2AC5\u228A\u2ACB\u2AC7\u2AD5\u2AD3\u227B\u2AB8\u227D\u2AB0\u2ABA\u2AB6\u22E9\u227F\u2211\u266A\u2283\xB9\xB2\xB3\u2AC6\u2ABE\u2AD8\u2287\u2AC4\u27C9\u2AD7\u297B\u2AC2\u2ACC\u228B\u2AC0\u2283\u2287\u2AC6\u228B\u2ACC\u2AC8\u2AD4\u2AD6\u21D9\u2926\u2199\u2199\u292A\xDF\u2316\u03C4\u23B4\u0165\u0163\u0442\u20DB\u2315\u{1D531}\u2234\u2234\u03B8\u03D1\u03D1\u2248\u223C\u2009\u2248\u223C\xFE\u02DC\xD7\u22A0\u2A31\u2A30\u222D\u2928\u22A4\u2336\u2AF1\u{1D565}\u2ADA\u2929\u2034\u2122\u25B5\u25BF\u25C3\u22B4\u225C\u25B9\u22B5\u25EC\u225C\u2A3A\u2A39\u29CD\u2A3B\u23E2\u{1D4C9}\u0446\u045B\u0167\u226C\u219E\u21A0\u21D1\u2963\xFA\u2191\u045E\u016D\xFB\u0443\u21C5\u0171\u296E\u297E\u{1D532}\xF9\u21BF\u21BE\u2580\u231C\u231C\u230F\u25F8\u016B\xA8\u0173\u{1D566}\u2191\u2195\u21BF\u21BE\u228E\u03C5\u03D2\u03C5\u21C8\u231D\u231D\u230E\u016F\u25F9\u{1D4CA}\u22F0\u0169\u25B5\u25B4\u21C8\xFC\u29A7\u21D5\u2AE8\u2AE9\u22A8\u299C\u03F5\u03F0\u2205\u03D5\u03D6\u221D\u2195\
\u03F1\u03C2\u228A\uFE00\u2ACB\uFE00\u228B\uFE00\u2ACC\uFE00\u03D1\u22B2\u22B3\u0432\u22A2\u2228\u22BB\u225A\u22EE||\u{1D533}\u22B2\u2282\u20D2\u2283\u20D2\u{1D567}\u221D\u22B3\u{1D4CB}\u2ACB\uFE00\u228A\uFE00\u2ACC\uFE00\u228B\uFE00\u299A\u0175\u2A5F\u2227\u2259\u2118\u{1D534}\u{1D568}\u2118\u2240\u2240\u{1D4CC}\u22C2\u25EF\u22C3\u25BD\u{1D535}\u27FA\u27F7\u03BE\u27F8\u27F5\u27FC\u22FB\u2A00\u{1D569}\u2A01\u2A02\u27F9\u27F6\u{1D4CD}\u2A06\u2A04\u25B3\u22C1\u22C0\xFD\u044F\u0177\u044B\xA5\u{1D536}\u0457\u{1D56A}\u{1D4CE}\u044E\xFF\u017A\u017E\u0437\u017C\u2128\u03B6\u{1D537}\u0436\u21DD\u{1D56B}\u{1D4CF}\u200D\u200C'];var META_BIAS=35;var HEADER_BIAS=48;var HEADER_LENGTH2=6;var CHOICE_BITS_PER_CHAR=6;var BUCKET_HASH_1=2654435761;var BUCKET_HASH_2=2246822507;var PAIR_TABLE_SIZE=1024;var CHAR_REMAP=(()=>{const remap=new Uint8Array(
128);for(let code=48;code<=57;code++)remap[code]=code-47;for(let code=65;code<=90;code++)remap[code]=code-54;for(let code=97;code<=122;code++)remap[code]=code-60;return remap})();function exactKey(text2,nameStart,length){
return text2.charCodeAt(nameStart)<<25|text2.charCodeAt(nameStart+1)<<18|text2.charCodeAt(nameStart+length-2)<<11|CHAR_REMAP[text2.charCodeAt(nameStart+length-1)]<<5|length}function pairIndex(c0,c12){
return(c0*3<<3^c12)&PAIR_TABLE_SIZE-1}function bucketOne(key,buckets){return(Math.imul(key,BUCKET_HASH_1)>>>16)*buckets>>>16}function bucketTwo(key,buckets){return(Math.imul(key,BUCKET_HASH_2)>>>16)*buckets>>>
16}function initDecodeData(packed2){const[data,values]=packed2;const nameCount=data.charCodeAt(0)-HEADER_BIAS<<6|data.charCodeAt(1)-HEADER_BIAS;const suffixesLength=data.charCodeAt(2)-HEADER_BIAS<<6|data.
charCodeAt(3)-HEADER_BIAS;const buckets=data.charCodeAt(4)-HEADER_BIAS<<6|data.charCodeAt(5)-HEADER_BIAS;const metaStart=HEADER_LENGTH2+suffixesLength;const choicesStart=metaStart+2*nameCount;const slotCount=2*
buckets;const keys=new Int32Array(slotCount);const slotMidOff=new Uint16Array(slotCount);const slotValue=new Uint16Array(slotCount);const lengthBits=new Uint32Array(PAIR_TABLE_SIZE);const middleOffsets=new Map;
const middles=[];let name="";let suffixOffset=HEADER_LENGTH2;let valueOffset=0;for(let index=0;index<nameCount;index++){const meta0=data.charCodeAt(metaStart+2*index)-META_BIAS;const meta1=data.charCodeAt(
metaStart+2*index+1)-META_BIAS;const prefixLength=meta0&31;const length=prefixLength+(meta1&31);const valueLength=(meta1>>5)+1;name=name.slice(0,prefixLength)+data.slice(suffixOffset,suffixOffset+length-
prefixLength);suffixOffset+=length-prefixLength;const key=exactKey(name,0,length);const choice=data.charCodeAt(choicesStart+Math.floor(index/CHOICE_BITS_PER_CHAR))-HEADER_BIAS&1<<index%CHOICE_BITS_PER_CHAR;
let slot=2*(choice===0?bucketOne:bucketTwo)(key,buckets);if(keys[slot]!==0)slot+=1;keys[slot]=key;if(length>4){const middle=name.slice(2,length-2);const existing=middleOffsets.get(middle);if(existing===
void 0){middleOffsets.set(middle,middles.length);slotMidOff[slot]=middles.length;for(let middleIndex=0;middleIndex<middle.length;middleIndex+=2){middles.push(middle.charCodeAt(middleIndex)|middle.charCodeAt(
middleIndex+1)<<16)}}else{slotMidOff[slot]=existing}}const pair=pairIndex(name.charCodeAt(0),name.charCodeAt(1));lengthBits[pair]|=length<=16?1<<length-2:32768;if((meta0&32)!==0){lengthBits[pair]|=1<<
length-2+16}slotValue[slot]=valueOffset<<2|valueLength-1|(meta0&32)>>4;valueOffset+=valueLength}return{keys,buckets,slotMidOff,slotValue,values,lengthBits,middles:new Uint32Array(middles)}}var CHAR_AMP=38;var CHAR_NUM=35;var CHAR_SEMI=59;var CHAR_EQUALS=61;var CHAR_ZERO=48;var CHAR_LOWER_A=97;var CHAR_LOWER_X=120;var CHAR_UPPER_A=65;var TO_LOWER_BIT=32;function isNumber(code){return code-CHAR_ZERO>>>0<=9}function isAlphaNumeric(code){return isNumber(code)||(code|TO_LOWER_BIT)-CHAR_LOWER_A>>>
0<=25}function isEntityInAttributeInvalidEnd(code){return code===CHAR_EQUALS||isAlphaNumeric(code)}var DecodingMode;(function(DecodingMode2){DecodingMode2[DecodingMode2["Legacy"]=0]="Legacy";DecodingMode2[DecodingMode2["\
Strict"]=1]="Strict";DecodingMode2[DecodingMode2["Attribute"]=2]="Attribute"})(DecodingMode||(DecodingMode={}));var htmlDecode=initDecodeData(htmlDecodeData);var htmlKeys=(()=>htmlDecode.keys)();var htmlBuckets=(()=>htmlDecode.
buckets)();var htmlSlotMidOff=(()=>htmlDecode.slotMidOff)();var htmlLengthBits=(()=>htmlDecode.lengthBits)();var htmlMiddles=(()=>htmlDecode.middles)();var htmlSlotValue=(()=>htmlDecode.slotValue)();var htmlValues=(()=>htmlDecode.
values)();function emitHtmlValue(packed2){const off=packed2>>2;return(packed2&1)===0?htmlValues.charAt(off):htmlValues.slice(off,off+(packed2&1)+1)}function findSlotHtml(text2,start,length){const c0=text2.
charCodeAt(start);const c12=text2.charCodeAt(start+1);const c2=text2.charCodeAt(start+length-2);const c3=text2.charCodeAt(start+length-1);if((c0|c12|c2|c3)>127)return-1;const key=c0<<25|c12<<18|c2<<11|
CHAR_REMAP[c3]<<5|length;let slot=2*((Math.imul(key,BUCKET_HASH_1)>>>16)*htmlBuckets>>>16);for(let attempt=0;;attempt++){if(htmlKeys[slot]===key&&(length<=4||isMidMatchHtml(slot,text2,start,length))){
return slot}if(htmlKeys[slot+1]===key&&(length<=4||isMidMatchHtml(slot+1,text2,start,length))){return slot+1}if(attempt===1)return-1;slot=2*((Math.imul(key,BUCKET_HASH_2)>>>16)*htmlBuckets>>>16)}}function isMidMatchHtml(slot,text2,start,length){
let wordIndex=htmlSlotMidOff[slot];let index=start+2;const end=start+length-2;while(index+1<end){if((text2.charCodeAt(index)|text2.charCodeAt(index+1)<<16)!==htmlMiddles[wordIndex++])return false;index+=
2}return index===end||text2.charCodeAt(index)===(htmlMiddles[wordIndex]&65535)}var NUMERIC_CONSUMED_SHIFT=21;var NUMERIC_CODE_POINT_MASK=2097151;var NUMERIC_CONSUMED_OVERFLOW=2047;var longNumericConsumed=0;
function unpackConsumed(packed2){const consumed=packed2>>>NUMERIC_CONSUMED_SHIFT;return consumed===NUMERIC_CONSUMED_OVERFLOW?longNumericConsumed:consumed}var numericDigits=(()=>{const digits=new Uint8Array(
128).fill(255);for(let digit=0;digit<10;digit++){digits[CHAR_ZERO+digit]=digit}for(let digit=0;digit<6;digit++){digits[CHAR_UPPER_A+digit]=digit+10;digits[CHAR_LOWER_A+digit]=digit+10}return digits})();
function parseNumericEntity(input,offset,isStrict){const inputLength=input.length;let index=offset;let codePoint=0;let digitsStart;if((input.charCodeAt(index)|TO_LOWER_BIT)===CHAR_LOWER_X){index+=1;digitsStart=
index;while(index<inputLength){const char=input.charCodeAt(index);if(char>=128)break;const digit=numericDigits[char];if(digit<=15){codePoint=codePoint*16+digit;index++}else{break}}}else{digitsStart=index;
while(index<inputLength){const char=input.charCodeAt(index);if(char>=128)break;const digit=numericDigits[char];if(digit<=9){codePoint=codePoint*10+digit;index++}else{break}}}if(index===digitsStart)return 0;
if(codePoint>1114111)codePoint=1114112;let consumed=index-offset+2;if(index<inputLength&&input.charCodeAt(index)===CHAR_SEMI){consumed+=1}else if(isStrict){return 0}if(consumed>=NUMERIC_CONSUMED_OVERFLOW){
longNumericConsumed=consumed;consumed=NUMERIC_CONSUMED_OVERFLOW}return consumed<<NUMERIC_CONSUMED_SHIFT|codePoint}function findLegacySlot(input,start,maxLength){let legacy=htmlLengthBits[pairIndex(input.
charCodeAt(start),input.charCodeAt(start+1))]>>>16&31;while(legacy!==0){const top=31-Math.clz32(legacy);legacy^=1<<top;if(top+2>maxLength)continue;const slot=findSlotHtml(input,start,top+2);if(slot>=0&&
(htmlSlotValue[slot]&2)!==0){return slot<<3|top+2}}return-1}function findLongClassMatch(input,start,mode){const length=input.slice(start,start+32).indexOf(";");if(length-2>>>0<=29){const slot=findSlotHtml(
input,start,length);if(slot>=0)return slot<<6|length+1}if(mode!==DecodingMode.Strict){const packed2=findLegacySlot(input,start,Math.min(31,input.length-start));if(packed2>=0){const length2=packed2&7;if(mode!==
DecodingMode.Attribute||start+length2>=input.length||!isEntityInAttributeInvalidEnd(input.charCodeAt(start+length2)))return packed2>>3<<6|length2}}return-1}function nextOffset(input,last){if(last>=input.length)return-1;return input.charCodeAt(last)===CHAR_AMP?last:input.indexOf("&",last)}function decodeHtmlText(input,mode){const isLegacyAllowed=mode!==DecodingMode.
Strict;let offset=input.indexOf("&");if(offset<0)return input;const inputLength=input.length;let result="";let last=0;do{const start=offset+1;if(start+1>=inputLength)break;const c0=input.charCodeAt(start);
if(c0===CHAR_AMP){offset=start;continue}if(c0===CHAR_NUM){const packed2=parseNumericEntity(input,start+1,!isLegacyAllowed);const consumed=unpackConsumed(packed2);if(consumed===0){offset=input.indexOf(
"&",start)}else{if(last!==offset){result+=input.slice(last,offset)}result+=codePointToString(packed2&NUMERIC_CODE_POINT_MASK);last=offset+consumed;offset=nextOffset(input,last)}continue}const bits=htmlLengthBits[pairIndex(
c0,input.charCodeAt(start+1))];if((bits&32768)!==0){const packed2=findLongClassMatch(input,start,mode);if(packed2>=0){if(last!==offset)result+=input.slice(last,offset);result+=emitHtmlValue(htmlSlotValue[packed2>>
6]);last=start+(packed2&63);offset=nextOffset(input,last)}else{offset=input.indexOf("&",start)}continue}let probed=bits&32767;let matched=-1;while(probed!==0){const low=probed&-probed;probed^=low;const length=33-
Math.clz32(low);const end=start+length;if(end>inputLength)break;const isTerminated=end<inputLength&&input.charCodeAt(end)===CHAR_SEMI;if(!(isTerminated||isLegacyAllowed&&(bits>>>length+14&1)!==0))continue;
const slot=findSlotHtml(input,start,length);if(slot<0)continue;if(isTerminated){matched=slot<<6|32|length+1;break}if((htmlSlotValue[slot]&2)!==0){matched=slot<<6|length}}if(matched>=0){const length=matched&
31;if((matched&32)!==0||mode!==DecodingMode.Attribute||start+length>=inputLength||!isEntityInAttributeInvalidEnd(input.charCodeAt(start+length))){if(last!==offset)result+=input.slice(last,offset);result+=
emitHtmlValue(htmlSlotValue[matched>>6]);last=start+length;offset=nextOffset(input,last);continue}}offset=input.indexOf("&",start+1)}while(offset>=0);return result+input.slice(last)}function decodeHTML(htmlString,mode=DecodingMode.
Legacy){return decodeHtmlText(htmlString,mode)}var PAGES=["assignment","teach","mark"];var MODES=["story","puzzle","adversary","packer","watch","compare","lesson","code",...PAGES];var THEMES=["auto","light","dark"];var CONTROLS=["full","minimal","\
none"];var VERSION3=1;var LINK_LIMIT=8e3;var quote=text2=>`\u201C${text2.length>40?`${text2.slice(0,40)}\u2026`:text2}\u201D`;var anyText=text2=>text2;function oneOf2(choices){return(text2,name)=>{if(choices.
includes(text2))return text2;throw new Error(`The setting ${name} is ${quote(text2)}, but must be one of ${choices.join(", ")}.`)}}function wholeNumber(largest){return(text2,name)=>{const isWhole=/^\d+$/.
test(text2);if(isWhole&&Number(text2)<=largest)return Number(text2);const demand=isWhole?`at most ${largest}`:"a whole number";throw new Error(`The setting ${name} is ${quote(text2)}, but must be ${demand}\
.`)}}var READERS={mode:oneOf2(MODES),algorithm:anyText,container:anyText,level:anyText,lesson:anyText,seed:wholeNumber(2**32-1),step:wholeNumber(Number.MAX_SAFE_INTEGER),theme:oneOf2(THEMES),controls:oneOf2(
CONTROLS),autoplay(text2,name){if(text2===""||text2===name)return true;return["1","true"].includes(oneOf2(["1","true","0","false"])(text2,name))},sides:anyText,moves:anyText,code:anyText,assignment:anyText};
var SETTINGS=Object.keys(READERS);var isLook=name=>name==="theme"||name==="controls";function readSettings2(get){const settings={};for(const name of SETTINGS){const text2=get(name);if(typeof text2==="string")settings[name]=READERS[name](text2,name)}const namesOnlyAssignment=settings.assignment&&
Object.keys(settings).every(name=>name==="assignment"||isLook(name));return namesOnlyAssignment?{...settings,mode:"assignment"}:settings}function readFragment(fragment){if(!fragment.includes("="))return void 0;if(fragment.length>LINK_LIMIT){throw new Error(`This link is too long: it has ${fragment.length} characters and the limit is ${LINK_LIMIT}\
. Ask for the scene as a file.`)}const version2=/(?:^#?|&)v=(\d+)(?:&|$)/.exec(fragment)?.[1];if(Number(version2)>VERSION3){throw new Error(`This link was made by a newer Squarely (link version ${version2?.
slice(0,9)}). This one reads version ${VERSION3}.`)}try{if(Number(version2)!==VERSION3)throw new Error(`It lacks its version, v=${VERSION3}.`);const pairs=readPairs(fragment);return readSettings2(name=>pairs.
get(name))}catch(error){const cause=error instanceof URIError?"It has a broken % code; it may have been cut short.":error.message;throw new Error(`This link is damaged. ${cause}`,{cause:error})}}function readPairs(fragment){
const pairs=new Map;for(const pair of fragment.replace(/^#/,"").split("&").filter(Boolean)){const[name="",...rest]=pair.split("=");if(name!=="v"&&!Object.hasOwn(READERS,name))throw new Error(`There is\
 no setting ${quote(name)}.`);if(pairs.has(name))throw new Error(`It has the setting ${name} twice.`);pairs.set(name,decodeURIComponent(rest.join("=").replace(/(?<!\d[eE])\+(?!eps|ε|%CE%B5)/gi," ")))}
return pairs}function assignmentInLink(link){const text2=link.includes("#")&&readFragment(link.slice(link.indexOf("#")).trim())?.assignment;return text2?readAssignment(text2):void 0}async function assignmentInFile(given){
for await(const each of unpack(given,LARGEST_ARCHIVE)){if(!("bytes"in each))throw new Error(each.why);const text2=new TextDecoder().decode(each.bytes);const attribute=/<squarely-playground\s[^<>]*?\bassignment="([^"]*)"/.
exec(text2)?.[1];if(attribute)return readAssignment(decodeHTML(attribute));const linked=assignmentInLink(/#v=\d+&\S*/.exec(text2.slice(0,1e4))?.[0]??"");if(linked)return linked}throw new Error("It hol\
ds no assignment. Give the file or the SCORM package that you gave to your students.")}var VERSION4=1;var LARGEST_FILE=2<<20;var FORMATS={"squarely-hand-in":"a hand-in","squarely-progress":"a progress file","squarely-run":"a saved run"};function encodingOf([first,second]){if(first===255||second===0)return"utf-16le";return first===254||first===0?"utf-16be":"utf-8"}function formatOf(bytes){const start=new TextDecoder(encodingOf(bytes)).
decode(bytes.subarray(0,1e3));return Object.keys(FORMATS).find(format=>start.includes(`"${format}"`))}function parse(bytes,format){let text2;try{text2=new TextDecoder(encodingOf(bytes),{fatal:true}).decode(
bytes);return fieldsOf(JSON.parse(text2.slice(text2.indexOf("{"),text2.lastIndexOf("}")+1).replaceAll("\xA0"," ")))}catch{if(formatOf(bytes)!==format)return{};const cause=text2?"was cut short or edite\
d":"is no longer UTF-8 text";throw new Error(`It is damaged: it ${cause}.`)}}function readJsonFile(bytes,format){if(!bytes.length)throw new Error("It is empty.");if(bytes.length>LARGEST_FILE)throw new Error(
`It is too large to be ${FORMATS[format]}.`);const fields=parse(bytes,format);const found=fields.format??(fields.version&&fields.levels?"squarely-progress":formatOf(bytes));if(found!==format){const other=Object.
entries(FORMATS).find(([name])=>name===found)?.[1];throw new Error(`It is ${other?`${other}, `:""}not ${FORMATS[format]}.`)}if(typeof fields.version==="number"&&fields.version>VERSION4)throw new Error(
`It was made by a newer Squarely (version ${fields.version} of the format).`);if(fields.version!==VERSION4)throw new Error("It is damaged: it lacks its version.");return fields}var LONGEST_NAME=100;function readHandIn(bytes){const{name,assignment,moves}=readJsonFile(bytes,"squarely-hand-in");const line=typeof name==="string"&&plainLine(name,LONGEST_NAME);const entries=Object.entries(fieldsOf(moves));
if(!line)throw new Error("It is damaged: it has no name.");if(typeof assignment!=="string")throw new Error("It is damaged: it names no assignment.");if(fieldsOf(moves)!==moves||entries.some(([,text2])=>typeof text2!==
"string"))throw new Error("It is damaged: its moves cannot be read.");return{name:line,assignment:readAssignment(assignment),moves:new Map(entries)}}var LONGEST_PATH=300;var contentOf=({name,assignment,moves,uploader})=>JSON.stringify([name,identityOf(assignment),[...moves].toSorted(),uploader]);var repeatOf=twin=>`It is the same as ${twin}, which\
 is marked.`;function withoutMarkup(bytes){const text2=bytes.length>LARGEST_FILE?"":new TextDecoder().decode(bytes);if(!/^\s*<(!doctype|html|body|div|p|pre)\b/i.test(text2))return bytes;const plain=decodeHTML(
text2.replace(/<(head|style|script)\b.*?<\/\1>|<[^<>]*>/gis,""));if(!plain.includes("squarely-"))throw new Error("It is a web page, and has no hand-in in it.");return new TextEncoder().encode(plain)}var Pile=class{constructor(){
this.papers=[];this.setAside=[];this.seen=new Map}async*take(given){for await(const each of unpack(given,LARGEST_FILE))yield"bytes"in each?this.add(each):void this.reject(each.file,each.why)}add({file,
bytes}){try{const handIn=readHandIn(withoutMarkup(bytes));return this.keep({...handIn,file:plainLine(file,LONGEST_PATH),uploader:uploaderOf(plainLine(file,Infinity))})}catch(error){const advice=formatOf(
bytes)==="squarely-progress"?" Ask the student to press \u201CSave my hand-in\u201D.":"";return void this.reject(file,causeOf(error)+advice)}}keep(paper){const twin=this.seen.get(contentOf(paper));if(twin!==
void 0)return void this.reject(paper.file,repeatOf(twin),true);this.seen.set(contentOf(paper),paper.file);this.papers.push(paper);return paper}remove(paper){this.papers=this.papers.filter(other=>other!==
paper);this.setAside=this.setAside.filter(({why})=>why!==repeatOf(paper.file));this.seen.delete(contentOf(paper))}reject(file,why,repeat=false){this.setAside.push({file:plainLine(file,LONGEST_PATH),why:plainLine(
why,2*LONGEST_PATH),repeat})}assignments(){const found=new Map;for(const{assignment}of this.papers){const text2=identityOf(assignment);found.set(text2,{assignment,text:text2,count:1+(found.get(text2)?.
count??0)})}return[...found.values()].toSorted((a3,b)=>b.count-a3.count)}};var OPTIONS2={csv:{type:"boolean"},output:{type:"string",short:"o"},assignment:{type:"string"},for:{type:"string"},worksheet:{type:"string"},points:{type:"string"},semicolons:{type:"boolean"}};var markCommand={
name:"mark",summary:"replay a class's hand-ins, and give a table of marks",help:()=>`Usage: squarely mark FILE... [--assignment FILE|LINK|TITLE] [--csv] [--for canvas|moodle] [--output MARKS.csv]

Each FILE is a hand-in that a student saved, or a folder or zip of them. Every game is played
again and scored here, and students' code runs in the sandbox. A damaged file is named, and
the others are marked. To set work, open the page and press Teach.

  --assignment WHICH    mark against your own assignment: its file, its SCORM package or its link.
                        A title picks one of those that the hand-ins name (default: the commonest)
  --csv                 print CSV for a spreadsheet, in place of the table
  --for SYSTEM          print the CSV that canvas or moodle imports; give the zip from that system
  --worksheet FILE      with --for moodle: the grading worksheet to fill in
  --points N            with --for and no worksheet: the points for all tasks (default 100)
  --semicolons          write semicolons and decimal commas
  -o, --output FILE     print the table, and write the CSV to this file

A hand-in holds no score, but its moves can be copied, and anyone can type any name.
The exit code is 2 if a file could not be marked.`,async run(given){const{values,positionals:paths}=readArguments(given,OPTIONS2);const{output,worksheet}=values;if(output!==void 0&&!/\.csv$/i.test(output))
throw new UsageError(`--output must name a .csv file, not "${output}".`);if(!paths.length)throw new UsageError("Name the hand-ins, or a folder or zip that holds them.");const system=values.for===void 0?
void 0:oneOf("for",values.for,["canvas","moodle"]);if(worksheet!==void 0&&system!=="moodle")throw new UsageError("--worksheet goes with --for moodle.");if(values.points!==void 0&&(!system||worksheet!==
void 0))throw new UsageError("--points goes with --for, and a worksheet has its own maximum grade.");if(values.semicolons&&system==="moodle")throw new UsageError("--semicolons does not go with --for m\
oodle, which keeps the worksheet's own separator.");const points2=Number(values.points?.replace(",",".")??100);if(!(points2>0&&points2<Infinity))throw new UsageError("--points must be a number above 0\
.");const sheet=worksheet===void 0?void 0:await readText(worksheet);const pile=await gather(paths,[output,worksheet,values.assignment]);for(const{file,why}of pile.setAside)remark(`Not marked: ${file}.\
 ${why}`);if(!pile.papers.length)throw new Error("There is no hand-in to mark.");const own=await ownAssignment(pile,values.assignment);const assignment=own??namedAssignment(pile,values.assignment);const rows=await mark(
pile,assignment);const separator=values.semicolons?";":",";const{csv,warnings}=system==="canvas"?forCanvas(assignment,rows,points2,separator):system==="moodle"?forMoodle(rows,points2,sheet):{csv:marksCsv(
assignment,rows,pile.setAside,separator),warnings:[]};const printsCsv=values.csv||system&&!output;if(!printsCsv)print(marksText(assignment,rows));if(printsCsv||output)await writeResult(output,csv);if(system&&
printsCsv)notesOf(rows).forEach(remark);warnings.forEach(remark);if(!own)remark(`${NOT_OWN} To mark against your own, give its file or link with --assignment.`);return pile.setAside.every(({repeat})=>repeat)?
EXIT.fine:EXIT.trouble}};async function filesAt(path){const entries=await readdir(path,{withFileTypes:true}).catch(()=>void 0);if(!entries)return[path];const inner=entries.map(entry=>entry.isDirectory()?
filesAt(join(path,entry.name)):[join(path,entry.name)]);return(await Promise.all(inner)).flat().filter(file=>!isLitter(file)).toSorted()}async function gather(paths,teachers){const pile=new Pile;const skipped=new Set(
teachers.flatMap(path=>path===void 0?[]:[resolve(path)]));for(const path of(await Promise.all(paths.map(filesAt))).flat()){if(skipped.has(resolve(path)))continue;const file=nameOf(path);try{const bytes=await readBytes(
path);if(isMarksFile(bytes))continue;for await(const _2 of pile.take({file,bytes}))showProgress(`Read ${pile.papers.length} hand-ins`,0)}catch(error){pile.reject(file,error.message)}}return pile}async function ownAssignment(pile,wanted){
if(wanted===void 0)return void 0;const isTitle=pile.assignments().some(({assignment})=>titleOf(assignment)===wanted);if(isTitle&&!/\.(html?|zip|txt)$/i.test(wanted))return void 0;if(!existsSync(wanted))
return assignmentInLink(wanted);const bytes=await readBytes(wanted);return assignmentInFile({file:wanted,bytes}).catch(error=>Promise.reject(fileError("read",wanted,error)))}function namedAssignment(pile,title){
const found=pile.assignments().map(({assignment})=>assignment);const chosen=found.find(assignment=>title===void 0||titleOf(assignment)===title);if(chosen)return chosen;const titles=found.map(assignment=>`\
"${titleOf(assignment)}"`).join(", ");throw new UsageError(`--assignment must be an assignment's file or link, or one of the titles ${titles}.`)}async function mark({papers},assignment){const runs=new CodeRuns;
const waiting=runs.waiting(markPapers(papers,assignment,runs.judge));for(const[index,request]of waiting.entries()){const label2=`Running packer ${index+1} of ${waiting.length}`;const onProgress=({done})=>showProgress(
label2,(index+done)/waiting.length);runs.record(request,await challenge(launch,request,{onProgress}))}clearProgress();return markPapers(papers,assignment,runs.judge)}function cellOf({task,verdict,stars,
done}){if(!verdict)return"-";if(verdict.illegal)return"!";if(!task.starred)return done?"yes":"no";return`${done?"yes":"no"} ${"*".repeat(stars)}`.trim()}var notesOf=rows=>rows.flatMap(row=>row.notes.map(
note=>`${row.name} (${row.file}): ${note}`));function marksText(assignment,rows){const{tasks}=assignment;const key=tasks.map(({task,needs},index)=>[`T${index+1}`,fullName(task),task.starred?`needs ${"\
*".repeat(needs)}`:""]);const lines2=rows.map(({name,standings:standings2,file})=>[name,`${countDone(standings2)}/${tasks.length}`,...standings2.map(cellOf),file]);return[titleOf(assignment),table([["\
Name","Done",...key.map(([short2])=>short2),"File"],...lines2],()=>true),table(key,()=>true),"yes: done, *: a star, -: not tried, !: against the rules",notesOf(rows).join("\n"),CAN_BE_COPIED].filter(Boolean).
join("\n\n")}import{extname}from"node:path";function obstaclesOf({attempt,needed,blocker,room,squares:squares2,side}){if(blocker!==void 0)return[boundsAt(squares2,blocker)];const tried=needed??attempt;if(!tried)return[];const space=room??squareBounds(
0,0,side);const{x,y,width,height}=space;const noise=side*1e-14;const crossed=[tried.x<x-noise&&{x,y,width:0,height},tried.y<y-noise&&{x,y,width,height:0},tried.x+tried.width>x+width+noise&&{x:x+width,
y,width:0,height},tried.y+tried.height>y+height+noise&&{x,y:y+height,width,height:0}].filter(edge=>!!edge);return crossed.length?crossed:[space]}var TAG_HEIGHT=13;var BAR_WIDTH=64;function edgesOf({x,y,width,height}){return[...[y,y+height].map(level=>({x,y:level,width,height:0})),...[x,x+width].map(side=>({x:side,y,width:0,height}))]}function drawGrid(sheet,{
grid:grid2,candidates},free,{data,muted,container}){const placed=sheet.place.bind(sheet);const passed=candidates.filter(({chosen})=>!chosen).flatMap(({bounds})=>edgesOf(bounds));sheet.add("spent cells",
{fill:data,opacity:.18,ground:true},spentColumns(grid2).map(placed));sheet.add("grid",{stroke:data,weight:.5,opacity:.3,lines:true},cellLines(grid2).map(placed));sheet.add("free bricks",{fill:container,
ground:true},free.map(({bounds})=>placed(bounds)));sheet.add("board",{stroke:muted,weight:.6},[placed(boardOf(grid2))]);sheet.add("blocks not taken",{stroke:data,weight:.7,dash:[4,2.5],lines:true},passed.
map(placed))}function drawStaircase(sheet,reasoning,palette,labels){const{grid:grid2,candidates}=reasoning;const stairs=stairLines(spentColumns(grid2)).map(line=>sheet.place(line));const weighed=candidates.
length>1?candidates:[];const taken=weighed.filter(({chosen})=>chosen).map(({bounds})=>sheet.place(bounds));sheet.add("block taken",{stroke:palette.accent,weight:1.2},taken);sheet.add("staircase",{stroke:palette.
data,weight:2,lines:true},stairs);for(const{bounds,label:label2,chosen}of labels?weighed:[]){const block=sheet.place(bounds);const colour=chosen?palette.accent:palette.data;if(!block||block[2]-block[0]<
TAG_HEIGHT)continue;const[left,top,right,bottom]=block;const width=6+6*label2.length;const[x,y]=chosen&&right-left<2.5*width?[right+2.5,top]:[left+2.5,bottom-TAG_HEIGHT-2.5];const tag2=[x,y,x+width,y+
TAG_HEIGHT];sheet.add("price",{fill:chosen?colour:palette.container,stroke:colour,weight:.6},[tag2]);sheet.write(label2,x+width/2,y+10,chosen?palette.container:colour,{size:10})}}function drawMeter(sheet,meter,right,y,palette){
const[filled,tick]=meterShares(meter);const at2=share2=>right-BAR_WIDTH*(1-share2);sheet.add("meter",{fill:palette.faint,opacity:.6},[[at2(0),y-6,at2(1),y-1]]);sheet.add(meter.name,{fill:palette.data},
[[at2(0),y-6,at2(filled),y-1]]);sheet.add(meter.limitName,{stroke:palette.ink,weight:1.4,lines:true},[[at2(tick),y-9,at2(tick),y+2]]);sheet.write(meterText(meter),at2(0)-6,y,palette.ink,{italic:true,anchor:"\
end"})}var MARKS={container:{term:"container",label:"container",ink:"container"},walls:{term:"walls",label:"walls",ink:"walls"},squares:{term:"colours",label:"colour by size",ink:"colours"},current:{term:"cu\
rrent",label:"latest square",ink:"current"},waiting:{term:"waiting",label:"next squares",ink:"other"},ghost:{term:"ghost",label:"preview",ink:"ghost"},nextContainer:{term:"nextContainer",label:"new co\
ntainer",ink:"coming"},reserved:{term:"reserved",label:"reserved",ink:"hatched"},region:{term:"region",label:"region",ink:"line"},end:{term:"E",label:"end buffer",ink:"dotted"},open:{term:"openShelf",
label:"being filled",ink:"open"},free:{term:"freeBrick",label:"free brick",ink:"dashed"},largestBrick:{term:"bMax",label:"largest brick",ink:"tint"},cell:{term:"cell",label:"cell",ink:"cell"},spent:{term:"\
spent",label:"spent",ink:"spent"},staircase:{term:"staircase",label:"staircase",ink:"stairs"},block:{term:"price",label:"block and price",ink:"block"},bank:{term:"bank",label:"bank",ink:"bank"},threshold:{
term:"threshold",label:"threshold",ink:"dashDot"},refused:{term:"refused",label:"refused",ink:"refused"},illegal:{term:"illegal",label:"illegal",ink:"refused"},needed:{term:"needed",label:"room it nee\
ds",ink:"needed"},obstacle:{term:"obstacle",label:"in the way",ink:"obstacle"}};function markOfOutline({kind,label:label2}){if(kind==="bound")return label2==="B_max"?MARKS.largestBrick:MARKS.threshold;
return MARKS[kind]}var ANCHOR_SHARES={start:0,middle:.5,end:1};var FONT="Charter, Palatino, Georgia, serif";var short=value=>Number(value.toFixed(4));function pathOf(shape,{lines:lines2}){const[x1,y1,x2,y2]=shape.map(short);
return lines2?`M${x1} ${y1}L${x2} ${y2}`:`M${x1} ${y1}H${x2}V${y2}H${x1}z`}function splitSubscript(text2){const[before="",subscript="",after=""]=text2.split(/_(\w+)(.*)/);return[before,subscript,after]}var Sheet=class{constructor(drawing,view,unit,corner,panel){this.drawing=drawing;this.view=view;this.unit=unit;this.corner=corner;this.panel=panel;this.width=view.width/unit;this.height=view.height/unit}place({
x,y,width,height}){if(!this.shows(x,y,width,height))return void 0;const{x:left,y:top}=this.corner;return[left+this.across(x),top+this.down(y+height),left+this.across(x+width),top+this.down(y)]}shows(x,y,width,height){
const{view}=this;return x+width>=view.x&&y+height>=view.y&&x-view.x<=view.width&&y-view.y<=view.height}across(x){return clamp((x-this.view.x)/this.unit,0,this.width)}down(y){return clamp(this.height-(y-
this.view.y)/this.unit,0,this.height)}add(name,look,shapes2){const layer={name,panel:this.panel,...look,shapes:shapes2.filter(shape=>!!shape)};if(layer.shapes.length)this.drawing.layers.push(layer)}isFilled(x,y){
const covers=([x1,y1,x2,y2])=>x1<=x&&x<=x2&&y1<=y&&y<=y2;return this.drawing.layers.some(({fill,ground,shapes:shapes2})=>fill&&!ground&&shapes2.some(covers))}hasRoomFor(label2){return this.drawing.labels.
every(other=>areApart(label2,other))}write(text2,x,y,colour,lettering){const plain=text2.replace(/\*?sqrt/g,"\u221A");const label2={text:plain,x,y,colour,size:11,anchor:"middle",...lettering};this.drawing.
labels=[...this.drawing.labels.filter(other=>areApart(label2,other)),label2]}};function areApart(one,other){const[[left,right],[from,to]]=[spanOf(one),spanOf(other)];return Math.abs(other.y-one.y)>9||
to<=left||from>=right}function spanOf({text:text2,x,size,anchor}){const width=text2.length*size*.55;const left=x-width*ANCHOR_SHARES[anchor];return[left,left+width]}var DASHES={end:[1.5,2.5],free:[3,3],bound:[8,3]};function drawRegions(sheet,picture,palette,labels,most){const{regions=[]}=picture;const outlines=picture.outlines?.slice(0,most)??[];const areas=[...regions,
...outlines];for(const kind of new Set(areas.map(area=>area.kind))){const first=outlines.find(outline=>outline.kind===kind);const look=first&&markOfOutline(first)===MARKS.largestBrick?{stroke:palette.
faint,weight:.8}:{stroke:palette.muted,weight:.6,dash:DASHES[kind]};const shapes2=areas.filter(area=>area.kind===kind).map(({bounds})=>sheet.place(bounds));sheet.add(`${kind} regions`,look,shapes2)}if(!labels)
return;for(const region of regions)nameRegion(sheet,region,palette);const container=sheet.place(squareBounds(0,0,picture.side));for(const outline of outlines)nameOutline(sheet,outline,container,palette)}
function cornersOf([x1,y1,x2,y2],right,low){return[low,!low].flatMap(isLow=>[right,!right].map(isRight2=>({x:isRight2?x2-4:x1+4,y:isLow?y2-4:y1+12,anchor:isRight2?"end":"start"})))}function marginsOf({
corner,width},[x1,y1,x2,y2]){const y=(y1+y2)/2+4;const spots=[];if(x1-corner.x<.5)spots.push({x:x1-3,y,anchor:"end"});if(corner.x+width-x2<.5)spots.push({x:x2+3,y,anchor:"start"});return spots}var holdsName=([
x1,y1,x2,y2],name)=>x2-x1>=name.length*6+6&&y2-y1>=14;function labelAt(text2,spot,{ink}){return{text:text2,...spot,size:11,colour:ink,italic:true}}function liesOnSquare(sheet,label2){const[left,right]=spanOf(
label2);return[left,(left+right)/2,right].some(x=>sheet.isFilled(x,label2.y-4))}function nameRegion(sheet,{name,bounds,kind,fills},palette){const shape=sheet.place(bounds);if(!shape)return;const[x1,y1,
x2,y2]=shape;const middle={x:(x1+x2)/2,y:(y1+y2)/2+4,anchor:"middle"};const corners=cornersOf(shape,fills==="right"&&kind!=="end",kind==="end"||fills==="down");const spots=[...holdsName(shape,name)?corners:
[],middle,...marginsOf(sheet,shape)];const labels=spots.map(spot=>labelAt(name,spot,palette));const clear=labels.filter(label3=>sheet.hasRoomFor(label3));const label2=clear.find(each=>!liesOnSquare(sheet,
each))??clear[0]??labels[0];const colour=sheet.isFilled(label2.x,label2.y-4)?SQUARE_INK:label2.colour;sheet.write(name,label2.x,label2.y,colour,{...label2,colour})}function strikes([x1,y1,x2,y2],label2){
const[left,right]=spanOf(label2);const[top,bottom]=[label2.y-10,label2.y+3];const isInside=x1<left&&right<x2&&y1<top&&bottom<y2;return!isInside&&left<x2&&x1<right&&top<y2&&y1<bottom}function spotsOver([
x1,y1,x2],[,top,right]){return[{x:x2,y:y1-4,anchor:"end"},{x:Math.min(x2,right)-4,y:y1-4,anchor:"end"},{x:x1+4,y:y1-4,anchor:"start"},{x:x2,y:Math.min(y1,top)-4,anchor:"end"}]}function nameOutline(sheet,outline,container,palette){
const mark2=markOfOutline(outline);const name=mark2.label;const shape=sheet.place(outline.bounds);if(outline.kind==="open"||!shape||!holdsName(shape,name))return;const corner=cornersOf(shape,true,false)[0];
const inside={...corner,y:corner.y+(outline.kind==="bound"?14:0)};const spots=mark2===MARKS.largestBrick?spotsOver(shape,container??shape):[inside];const label2=spots.map(spot=>labelAt(name,spot,palette)).
find(each=>sheet.hasRoomFor(each)&&!liesOnSquare(sheet,each)&&!(container&&strikes(container,each)));if(label2)sheet.write(name,label2.x,label2.y,label2.colour,label2)}var largestBrickOf=({outlines})=>outlines?.
find(outline=>markOfOutline(outline)===MARKS.largestBrick)?.bounds;function shadeLargestBrick(sheet,picture,{faint}){const[brick,{side}]=[largestBrickOf(picture),picture];if(!brick)return;const outside=[
{x:side,y:0,width:brick.width-side,height:brick.height},{x:0,y:side,width:Math.min(side,brick.width),height:brick.height-side}].filter(({width,height})=>width>0&&height>0);sheet.add("largest brick",{fill:faint,
opacity:.2},outside.map(bounds=>sheet.place(bounds)))}var TONES=4;var BETWEEN_PAUSES=1e5;var Grid=class _Grid{constructor(sheet,cell){this.sheet=sheet;this.cell=cell;this.columns=Math.ceil(sheet.width/cell)+1;this.covered=new Float32Array(this.columns*(Math.
ceil(sheet.height/cell)+1));this.last=new Uint32Array(this.covered.length)}add(squares2,index){const{sheet,cell,columns,covered,last}=this;const x=squareX(squares2,index*SQUARE);const y=squareY(squares2,
index*SQUARE);const side=squareSide(squares2,index*SQUARE);const left=sheet.across(x)/cell;const right=sheet.across(x+side)/cell;const top=sheet.down(y+side)/cell;const bottom=sheet.down(y)/cell;for(let row=Math.
floor(top);row<bottom;row++){for(let column=Math.floor(left);column<right;column++){covered[row*columns+column]+=overlap(column,left,right)*overlap(row,top,bottom);last[row*columns+column]=index}}}coarsened(){
const coarse=new _Grid(this.sheet,2*this.cell);this.covered.forEach((share2,at2)=>{const to=(Math.floor(at2/this.columns)>>1)*coarse.columns+(at2%this.columns>>1);coarse.covered[to]+=share2/4;coarse.last[to]=
Math.max(coarse.last[to],this.last[at2])});return coarse}};function*shade2(sheet,squares2,crowd,most){let grid2=new Grid(sheet,most>1e4?1:2);for(let from=0;from<crowd.length;from+=BETWEEN_PAUSES){crowd.
subarray(from,from+BETWEEN_PAUSES).forEach(index=>grid2.add(squares2,index));yield}for(;;grid2=grid2.coarsened()){const tiles=tilesOf(grid2,squares2);yield;if(tiles.length<=most)return tiles}}function tilesOf({
sheet,cell,columns,covered,last},squares2){const{corner,width,height}=sheet;const tiles=[];let run;covered.forEach((share2,at2)=>{const opacity=Math.round(Math.min(share2,1)*TONES)/TONES;const sizeClass=squareClass(
squares2,last[at2]*SQUARE);const x=corner.x+at2%columns*cell;const y=corner.y+Math.floor(at2/columns)*cell;const right=Math.min(x+cell,corner.x+width);const bottom=Math.min(y+cell,corner.y+height);if(!opacity)
run=void 0;else if(run?.opacity===opacity&&run.sizeClass===sizeClass)run.shape[2]=right;else tiles.push(run={shape:[x,y,right,bottom],sizeClass,opacity})});return tiles}var overlap=(cell,from,to)=>Math.
min(cell+1,to)-Math.max(cell,from);function partBySize(sheet,{squares:squares2,count},most){const visible=new Uint32Array(count);const ranking=new Ranking(most+1);let length=0;for(let at2=0;at2<count*SQUARE;at2+=SQUARE){const side=squareSide(
squares2,at2);if(!sheet.shows(squareX(squares2,at2),squareY(squares2,at2),side,side))continue;visible[length++]=at2/SQUARE;ranking.add(side)}const cutoff=ranking.lowest();const largest=[];let crowded=0;
for(let at2=0;at2<length;at2++){const index=visible[at2];if(squareSide(squares2,index*SQUARE)>cutoff)largest.push(index);else visible[crowded++]=index}return{largest,crowd:visible.subarray(0,crowded)}}
var Ranking=class{constructor(places){this.places=places;this.values=new Float64Array(2*places);this.length=places}add(value){if(value<=this.values[0])return;this.values[this.length++]=value;if(this.length===
this.values.length)this.lowest()}lowest(){const{values,length,places}=this;if(length>places)values.subarray(0,length).sort().copyWithin(0,length-places);this.length=places;return values[0]}};var OUTLINED=3;var NUMBERED=15;var MEASURED=66;var sizeOf=([x1,y1,x2,y2])=>Math.min(x2-x1,y2-y1);function drawReserved(sheet,picture,{faint},most){const{squares:squares2,shelves,count}=picture;const shapes2=[];
const reserve=bounds=>{if(!bounds||Math.min(bounds.width,bounds.height)<OUTLINED*sheet.unit)return;const shape=sheet.place(bounds);if(shape)shapes2.push(shape)};for(let at2=0;shelves&&at2<shelves.length;at2+=
SHELF){if(shelfOpened(shelves,at2)<=count)reserve(shelfBounds(shelves,at2))}for(let at2=0;at2<count*SQUARE;at2+=SQUARE){if(slotWidth(squares2,at2)>=OUTLINED*sheet.unit)reserve(slotBounds(squares2,at2))}
const largest=shapes2.sort((a3,b)=>sizeOf(b)-sizeOf(a3)).slice(0,most);sheet.add("reserved",{hatch:faint,stroke:faint,weight:.5},largest)}function*drawSquares(sheet,picture,palette,most,labels){const{
squares:squares2}=picture;const shapeOf=index=>sheet.place(boundsAt(squares2,index));const sideOf=index=>squareSide(squares2,index*SQUARE);const classOf=index=>squareClass(squares2,index*SQUARE);const{
largest,crowd}=partBySize(sheet,picture,most);yield;const layers=new Map;const add=({shape,sizeClass,opacity},kind,look)=>{const name=`${kind} of class ${sizeClass}${opacity<1?`, ${opacity} full`:""}`;
if(!layers.has(name))layers.set(name,[{fill:classColour(palette,sizeClass),opacity,...look},[]]);layers.get(name)[1].push(shape)};if(crowd.length)for(const tile of yield*shade2(sheet,squares2,crowd,most))
add(tile,"shading");for(const index of largest){const tile={shape:shapeOf(index),sizeClass:classOf(index),opacity:1};const pixels=sideOf(index)/sheet.unit;if(pixels<OUTLINED)add(tile,"tiny squares");else if(pixels<
NUMBERED)add(tile,"small squares",{stroke:SQUARE_INK,weight:.25});else add(tile,"squares",{stroke:SQUARE_INK,weight:.7});if(labels)labelSquare(sheet,tile.shape,String(index+1),sideOf(index))}for(const[
name,[look,shapes2]]of layers)sheet.add(name,look,shapes2);return crowd.length}function labelSquare(sheet,shape,number,side){const pixels=sizeOf(shape);if(pixels<Math.max(NUMBERED,number.length*7))return;
const size=Math.min(17,Math.round(8+pixels/12));const[x,y]=[(shape[0]+shape[2])/2,(shape[1]+shape[3])/2];const measure=`side ${rounded(side,3)}`;const measured=pixels>=Math.max(MEASURED,measure.length*
6);const name=pixels<NUMBERED+number.length*6?number:`#${number}`;sheet.write(name,x,measured?y-1:y+size/3,SQUARE_INK,{size,italic:true});if(measured)sheet.write(measure,x,y+14,SQUARE_INK)}var PANEL=[400,224,144];var MARGIN=8;var NAME_MARGIN=22;var LINE=24;var METER_LINE=16;var WHITE_PAPER={...PALETTES.light,paper:"#ffffff",container:"#ffffff",faint:"#b9b6ae"};var columnsFor=count=>count===
4?2:Math.min(count,3);function layOut(steps,{regions,labels,view:chosen},sizes=PANEL){const pictures=steps.flat().map(({picture})=>picture);const all=union(pictures.flatMap(picture=>[refusalExtent(picture),
...regions?[extent(picture)]:[]]));const view=chosen??(all.width?all:squareBounds(0,0,1));const columns=columnsFor(steps[0].length);const named2=regions&&labels&&columns<3;const captioned=labels&&steps[0].
some(({caption})=>caption);const isHeaded=picture=>picture.reasoning?.meter||largestBrickOf(picture);const meterLine=named2&&pictures.some(isHeaded)?METER_LINE:0;const heading=(captioned?LINE:0)+meterLine;
const aside=named2&&pictures.some(picture=>picture.regions?.length)?NAME_MARGIN:MARGIN;const unit=Math.max(view.width,view.height)/(sizes[columns-1]-(columns-1)*2*(aside-MARGIN));const width=view.width/
unit+2*aside;const height=view.height/unit+2*MARGIN+heading+(labels?LINE:0);return{view,unit,columns,width,height,aside,heading,meterLine,named:named2}}function drawFigure(...given){for(const work2=drawFigureWithPauses(
...given);;){const{done,value}=work2.next();if(done)return value}}function*drawFigureWithPauses(panels,choices,most,layout=layOut([panels],choices)){const{regions,labels,dark}=choices;const{view,unit,
columns,width,height,aside,heading,meterLine,named:named2}=layout;const palette=dark?PALETTES.dark:WHITE_PAPER;const drawing={width:Math.ceil(width*columns),height:Math.ceil(height*Math.ceil(panels.length/
columns)),background:palette.container,title:"",layers:[],labels:[]};const budget=Math.floor(most/panels.length);const sentences=[];for(const[index,{picture,caption}]of panels.entries()){const x=index%
columns*width+aside;const y=Math.floor(index/columns)*height+MARGIN+heading;const sheet=new Sheet(drawing,view,unit,{x,y},caption);const side=picture.sideLabel??rounded(picture.side);const reasoning=regions?
picture.reasoning:void 0;if(reasoning)drawGrid(sheet,reasoning,picture.outlines??[],palette);if(regions)drawReserved(sheet,picture,palette,budget);yield;const shaded=yield*drawSquares(sheet,picture,palette,
budget,labels);yield;if(regions)drawRegions(sheet,picture,palette,named2,budget);if(regions)shadeLargestBrick(sheet,picture,palette);sheet.add("container",{stroke:palette.ink,weight:2},[sheet.place(containerOf(
picture))]);if(reasoning)drawStaircase(sheet,reasoning,palette,named2);if(reasoning?.meter&&named2)drawMeter(sheet,reasoning.meter,x+sheet.width,y-8,palette);if(choices.view)sheet.add("edge of the vie\
w",{stroke:palette.faint,weight:2},[sheet.place(view)]);if(choices.newest&&picture.count){const newest=sheet.place(boundsAt(picture.squares,picture.count-1));sheet.add("newest square",{stroke:palette.
accent,weight:2.5},[newest])}drawRefusal(sheet,picture,palette);if(labels&&choices.view)drawDimension(sheet,view,rounded(view.width),palette);else if(labels)drawDimension(sheet,containerOf(picture),side,
palette);if(labels&&caption)sheet.write(caption,x,y-9-meterLine,palette.ink,{size:columns>2?10:12,anchor:"start"});sentences.push(`${caption?`${caption}: step`:"Step"} ${whole(picture.count)}, in a co\
ntainer of side ${side}.`+(shaded?` The ${whole(shaded)} smallest squares are shown as shading.`:""));yield}return{...drawing,title:sentences.join(" ")}}var containerOf=({side})=>squareBounds(0,0,side);
function drawRefusal(sheet,picture,{accent}){const{attempt,needed,final}=picture;const shape=!final&&attempt&&sheet.place(attempt);if(!shape)return;const[x1,y1,x2,y2]=shape;sheet.add("room it needs",{
stroke:accent,weight:.7,dash:[2,2]},[needed&&sheet.place(needed)]);sheet.add("refused square",{stroke:accent},[shape]);sheet.add("its cross",{stroke:accent,lines:true},[shape,[x1,y2,x2,y1]]);const obstacles=obstaclesOf(
picture);const lines2=obstacles.every(({width,height})=>!width||!height);sheet.add("in the way",{stroke:accent,weight:3.5,lines:lines2},obstacles.map(bounds=>sheet.place(bounds)))}function drawDimension(sheet,bounds,text2,{
ink,muted}){const[left,,right]=sheet.place(bounds)??[0,0,0];if(left===right)return;const y=sheet.corner.y+sheet.height+15;const gap=text2.length*3.5+6;const fits=right-left>2*gap;const middle=(left+right)/
2;const lines2=[[left,y,fits?middle-gap:middle,y],[fits?middle+gap:middle,y,right,y],[left,y-4,left,y+4],[right,y-4,right,y+4]];sheet.add("dimension",{stroke:muted,weight:.6,lines:true},lines2);sheet.
write(text2,fits?middle:right+gap,y+4,ink,{size:12})}function escapeMarkup(text2){const names={"&":"amp","<":"lt",">":"gt",'"':"quot"};return text2.replace(/[&<>"\n\r]/g,character=>`&${names[character]??`#${character.charCodeAt(0)}`};`)}function attributes(pairs){
return pairs.map(([name,value])=>value===void 0?"":` ${name}="${escapeMarkup(String(value))}"`).join("")}var MOST_SHAPES=2e4;var tag=(name,values,content="")=>`<${name}${attributes(Object.entries(values))}${content?`>${content}</${name}>`:"/>"}`;var lines=parts=>`
${parts.join("\n")}
`;var NAMESPACES={xmlns:"http://www.w3.org/2000/svg","xmlns:inkscape":"http://www.inkscape.org/namespaces/inkscape"};function named(label2,index){return{id:`${label2.toLowerCase().replace(/[^a-z\d]+/g,
"-").replace(/^[^a-z]+/,"")}-${index}`,"inkscape:label":label2}}function toSvg({width,height,background,title,layers,labels}){const hatch=tag("pattern",{id:"hatch",width:4,height:4,patternUnits:"userS\
paceOnUse",patternTransform:"rotate(45)"},tag("path",{d:"M2 0V4",stroke:layers.find(layer=>layer.hatch)?.hatch,"stroke-width":.7}));return tag("svg",{...NAMESPACES,width,height,viewBox:`0 0 ${width} ${height}`,
role:"img"},lines([tag("title",{},escapeMarkup(title)),tag("defs",{},hatch),tag("rect",{...named("background",0),width,height,fill:background}),...layers.map(group),tag("g",{...named("labels",0),"font\
-family":FONT},lines(labels.map(text)))]))}function group(layer,index){const{name,panel,hatch,fill=hatch?"url(#hatch)":"none",stroke,weight,dash,opacity}=layer;return tag("g",{...named(panel?`${panel}\
: ${name}`:name,index+1),"data-name":name,fill,stroke,opacity,"stroke-width":weight,"stroke-dasharray":dash?.join(" ")},lines(layer.shapes.map(shape=>`<path d="${pathOf(shape,layer)}"/>`)))}function text({
text:words,x,y,size,colour,anchor,italic}){const[before,subscript,after]=splitSubscript(words).map(escapeMarkup);const lowered=subscript&&tag("tspan",{dy:3,"font-size":size*.75},subscript);const style={
"font-size":size,"font-style":italic?"italic":void 0,"text-anchor":anchor};const content=`${before}${lowered}${after&&tag("tspan",{dy:-3},after)}`;return tag("text",{x:short(x),y:short(y),fill:colour,
...style},content)}var MOST_TIKZ_SHAPES=4e3;var POINT=.7113;var PIXELS_PER_CM=40;var PER_PATH=20;var HATCH_GAP=5.6;var ANCHORS={start:"base west",middle:"base",end:"base east"};var FONT_SIZES=[12,10,9,8,7,6];var SYMBOLS={
"\u2248":"$\\approx$","\u2265":"$\\ge$","\xD7":"$\\times$","\u2212":"$-$","\xB7":"$\\cdot$","\xB2":"$^2$",\u03B2:"$\\beta$",\u03BC:"$\\mu$","\u2026":"\\dots{}","\u201C":"``","\u201D":"''","\u2013":"--",
"\u2019":"'","\u221A":"$\\surd$","\u2009":"\\,","\u202F":"\\,","%":"\\%","#":"\\#"};function escapeTex(text2){return text2.replace(/√(\d+)|[^a-z\d .,:;()/+=*'-]/giu,(found,root)=>{if(root)return`$\\s\
qrt{${root}}$`;return SYMBOLS[found]??(/[!-~]/.test(found)?`{\\ttfamily\\char${found.charCodeAt(0)}}`:"?")})}var comment=text2=>`% ${text2.replace(/[^ -~]+/g,"~")}`;var centimetres=pixels=>short(pixels/PIXELS_PER_CM);var points=pixels=>`${(pixels*POINT).toFixed(2)}pt`;var TikzWriter=class{constructor(page){this.
page=page;this.colours=new Set;this.paths=({name,shapes:shapes2,fill,hatch,stroke,weight=1,dash,opacity=1,lines:lines2})=>{const options=[fill&&`fill=${this.colour(fill)}`,stroke&&`draw=${this.colour(
stroke)}, line width=${points(weight)}`,dash&&`dash pattern=on ${points(dash[0])} off ${points(dash[1])}`,opacity<1&&`opacity=${opacity}`].filter(Boolean);const parts=shapes2.map((shape,index)=>{const start=index%
PER_PATH?"":`${index?";\n":""}\\path[${options.join(", ")}]`;return start+this.pathOf(shape,lines2)});return`${comment(name)}
${hatch?this.hatching(shapes2,hatch):""}${parts.join("")};`};this.node=({text:text2,x,y,size,colour,anchor,italic})=>{const[before,subscript,after]=splitSubscript(text2).map(escapeTex);const fontSize=FONT_SIZES.
find(known6=>known6<=size*POINT+.5)??5;const font=`\\fontsize{${fontSize}}{${fontSize}}\\selectfont${italic?"\\itshape":""}`;const words=`${before}${subscript&&`\\textsubscript{${subscript}}`}${after}`;
return`\\node[anchor=${ANCHORS[anchor]}, text=${this.colour(colour)}, font=${font}] at ${this.at(x,y)} {${words}};`}}picture(commands,scale=1){const{width,height,background}=this.page;const ground=this.
paths({name:"background",fill:background,shapes:[[0,0,width,height]]});return[`\\begin{tikzpicture}[scale=${scale}, transform shape, inner sep=0]`,...[...this.colours].map(hex=>`\\definecolor{sq${hex}\
}{HTML}{${hex.toUpperCase()}}`),ground,`\\useasboundingbox${this.pathOf([0,0,width,height])};`,...commands,"\\end{tikzpicture}"].join("\n")}colour(hex){this.colours.add(hex.slice(1));return`sq${hex.slice(
1)}`}at(x,y){return`(${centimetres(x)},${centimetres(this.page.height-y)})`}pathOf([x1,y1,x2,y2],lines2=false){return`
  ${this.at(x1,y1)} ${lines2?"--":"rectangle"} ${this.at(x2,y2)}`}hatching(shapes2,ink){const{height}=this.page;const first=Math.floor(Math.min(...shapes2.map(([x1,y1])=>x1-height+y1))/HATCH_GAP);const last=Math.
ceil(Math.max(...shapes2.map(([,,x2,y2])=>x2-height+y2))/HATCH_GAP);const top=centimetres(height);return`\\begin{scope}\\clip${shapes2.map(shape=>this.pathOf(shape)).join("")};
\\foreach \\x in {${first},...,${last}} \\draw[${this.colour(ink)}, line width=${points(.7)}] (\\x*${centimetres(HATCH_GAP)},0) -- +(${top},${top});
\\end{scope}
`}};function toTikz(drawing){const writer=new TikzWriter(drawing);return`${comment(`Made with Squarely. ${drawing.title}`)}
% Needs \\usepackage{tikz}. Change scale to resize it.
${writer.picture([...drawing.layers.map(writer.paths),...drawing.labels.map(writer.node)])}
`}var PIECE2=512;var COLUMNS=["square","side","x","y","region","refused","approx_side","approx_x","approx_y"];function runFile(format,algorithm,sides,container){const timeline=new Timeline(algorithm,container);try{timeline.queue(sides);timeline.advance(Infinity);const{squares:_2,...head}=timeline.runWithoutSquares();
const source={head,length:timeline.length,squares:timeline.squares.bind(timeline)};return new Blob(Array.from(piecesOf(format,source)),{type:"text/plain"})}finally{timeline.free()}}function*piecesOf(format,source){
const[most,encoder]=[limits().fileBytes,new TextEncoder];let bytes=0;for(const piece of format==="json"?jsonPieces(source):csvPieces(source)){bytes+=encoder.encode(piece).length;if(bytes>most){throw new Error(
`The file would be over ${most>>20} MB, which is too large to open again. Use fewer squares or shorter numbers.`)}yield piece}}function*jsonPieces({head,length,squares:squares2}){yield`${JSON.stringify(
head).slice(0,-1)},"squares":[`;for(let from=0;from<length;from+=PIECE2){const lines2=squares2(from,from+PIECE2).map(square=>JSON.stringify(square));yield`${from?",":""}
${lines2.join(",\n")}`}yield"\n]}\n"}function*csvPieces({length,squares:squares2}){yield csvFile([COLUMNS]);for(let from=0;from<length;from+=PIECE2)yield csvLines(squares2(from,from+PIECE2).map((square,offset)=>rowOf3(
square,from+offset)))}function rowOf3(square,index){const{side="",x="",y="",region="",refused=""}=square;const exact=[side,x,y];return[index+1,...exact.map(unsigned),region,refused,...exact.map(approximate)]}
var unsigned=exact=>exact.startsWith("-")?positiveTermFirst(exact):exact;var approximate=exact=>exact&&plainDecimal(exact);var presetsCommand={name:"presets",summary:"list the ready-made sequences of squares",help:()=>`Usage: squarely presets [--json]

A preset is a sequence of squares that shows something about an algorithm. To pack one:

  squarely pack --preset printed-gap                   with its own algorithm
  squarely pack recursive-shelf --preset printed-gap   with another

  --json   print each preset whole, with its sides and a note on what it shows`,async run(given){const{values,positionals}=readArguments(given,{json:{type:"boolean"}});if(positionals.length)throw new UsageError(
`It takes no argument such as "${positionals[0]}".`);const all=presets().map(({id,title,algorithm,container,sides,note})=>{return{id,title,algorithm,container,sides,note}});const rows=all.map(({id,title,
algorithm,sides})=>[id,algorithm,whole(describeSides(sides).count),title]);if(values.json)print(JSON.stringify(all));else print(table([["Preset","Algorithm","Squares","Title"],...rows],column=>column!==
2));return EXIT.fine}};function findPreset(id){const found=presets().find(preset=>preset.id===id);if(found)return found;throw new UsageError(`There is no preset "${id}". To list them: squarely presets`)}var FORMATS2=["json","csv","svg","tikz"];var BY_EXTENSION={".csv":"csv",".svg":"svg",".tex":"tikz",".tikz":"tikz"};var OPTIONS3={format:{type:"string",short:"f"},output:{type:"string",short:"o"},container:{
type:"string"},preset:{type:"string"},"read-as":{type:"string"},sheet:{type:"string"},instance:{type:"string"},column:{type:"string"},counts:{type:"string"},dark:{type:"boolean"},"no-regions":{type:"b\
oolean"},"no-labels":{type:"boolean"}};var packCommand={name:"pack",summary:"pack a list of sides with a built-in algorithm, and write JSON, CSV, SVG or TikZ",help:()=>`Usage: squarely pack ALGORITHM \
[FILE] [--format json|csv|svg|tikz] [--output FILE] [--container SIDE]

Reads the squares' sides from FILE, or from standard input. They may be a list such as
"0.25, 1/3, 1/8+eps x 22", a CSV, JSON, xlsx or ods file, a packing instance, or a saved run.
A refused square is part of the result, and no error. Notes on what was skipped or
assumed go to standard error.

  -f, --format FORMAT   json unless the output's name ends in .csv, .svg or .tex
  -o, --output FILE     write there, and not to standard output
  --container SIDE      the side of a fixed container: 1 unless the file gives one
  --preset ID           pack a ready-made sequence in place of a file; "squarely presets" lists
                        them. ALGORITHM may then be left out, for the preset's own
  --dark, --no-regions, --no-labels   change the picture

For a file that can be read in more than one way. WHICH is a name, or a number from 1:

  --read-as FORMAT      list, column, table, transposed, counted, tiling, instance-rows,
                        named or brackets
  --column WHICH        the column of sides
  --counts WHICH        the column that says how often each square comes; 0 for none
  --instance WHICH      one instance of several
  --sheet WHICH         one sheet of a workbook

The algorithms, and their containers:
${table(allAlgorithms().map(({id,container,online})=>["",id,online?container:`${container}, offline`]),()=>true)}`,async run(given){const{values,positionals}=readArguments(given,OPTIONS3);const preset=values.
preset===void 0?void 0:findPreset(values.preset);const[id=preset?.algorithm,path,extra]=positionals;if(id===void 0)throw new UsageError("Name an algorithm.");if(extra!==void 0)throw new UsageError(`It\
 reads one file, so "${extra}" is one too many.`);if(preset&&path!==void 0)throw new UsageError(`It packs a preset or a file, so "${path}" is one too many.`);const algorithm=findAlgorithm(id);const implied=BY_EXTENSION[extname(
values.output??"").toLowerCase()];const format=oneOf("format",values.format??implied??"json",FORMATS2);if(algorithm.container==="growing"&&values.container!==void 0)throw new UsageError(`${algorithm.name}\
 has a growing container, so it takes no --container.`);if(!preset&&path===void 0&&process.stdin.isTTY)remark("Type the sides, and end with Ctrl-D.");const opened=preset?{...preset,notes:[]}:await open(
path??STANDARD_INPUT,{format:values["read-as"],sheet:nameOrNumber(values.sheet),instance:nameOrNumber(values.instance),column:nameOrNumber(values.column),counts:nameOrNumber(values.counts)});const{sides,
notes,run}=opened;notes.forEach(remark);if(run?.renamed&&run.algorithm!==id)remark(run.renamed);const stated=run?run.container:opened.container;if(stated&&algorithm.container==="growing")remark(`${algorithm.
name} has a growing container, so the ${preset?"preset":"file"}'s is not used.`);const container=values.container??stated;if(format==="json"||format==="csv"){const file=runFile(format,id,sides,container);
await writeResult(values.output,new Uint8Array(await file.arrayBuffer()))}else{const choices={regions:!values["no-regions"],labels:!values["no-labels"],dark:!!values.dark};const text2=figure(new Recording(
id,container),sides,format,choices);await writeResult(values.output,text2.endsWith("\n")?text2:`${text2}
`)}return EXIT.fine}};var nameOrNumber=value=>value&&/^\d+$/.test(value)?Number(value):value;async function open(path,options){const bytes=await readBytes(path);try{return openFile(bytes,options)}catch(error){
throw fileError("read",path,error)}}function figure(recording,sides,format,choices){const{timeline}=recording;timeline.queue(sides);while(timeline.waiting)timeline.advance(Infinity);recording.refresh();
const panels=[{picture:recording.picture(timeline.frame(recording.length))}];return format==="svg"?toSvg(drawFigure(panels,choices,MOST_SHAPES)):toTikz(drawFigure(panels,choices,MOST_TIKZ_SHAPES))}var SLICE2=100;var proveCommand={name:"prove",summary:"check the table behind the proof that Dynamic Staircase stays 1/5 full",help:()=>`Usage: squarely prove [--spoil N] [--json] [--table FILE]

Dynamic Staircase packs by a table, and the proof that it keeps a growing container
1/5 full rests on that table. This checks every entry, in exact arithmetic.

  --spoil N      lower entry N in a copy of the table, to see that the check can fail
  --json         print the result as JSON
  --table FILE   write the table as CSV, for a check of your own, and check nothing;
                 a FILE of - is standard output`,async run(given){const{values,positionals}=readArguments(given,{spoil:{type:"string"},json:{type:"boolean"},table:{type:"string"}});if(positionals.length)
throw new UsageError(`It takes no argument such as "${positionals[0]}".`);if(values.table!==void 0){if(values.json||values.spoil!==void 0)throw new UsageError("--table checks nothing, so it goes with \
neither --json nor --spoil.");await writeResult(values.table,staircaseTable());return EXIT.fine}if(!/^\d{1,9}$/.test(values.spoil??"0"))throw new UsageError("--spoil must be the number of an entry.");
const check=new ProofCheck(values.spoil===void 0?void 0:Number(values.spoil));let progress;do{progress=check.advance(SLICE2);showProgress("Checking staircases",progress.checked/progress.staircases)}while(!progress.
fault&&progress.checked<progress.staircases);clearProgress();const{fault,staircases,classes}=progress;if(values.json)print(JSON.stringify({holds:!fault,...progress}));else if(fault)print(`The table do\
es not hold. ${fault}`);else{print(`The table holds: all ${whole(staircases)} staircases were checked against all ${classes} sizes of square.`);print("Each time, some corner keeps the container 1/5 fu\
ll.")}return fault?EXIT.fault:EXIT.fine}};var SUBCOMMANDS=[challengeCommand,checkCommand,markCommand,packCommand,presetsCommand,proveCommand];var HELP=`Usage: squarely COMMAND [ARGUMENTS]

Online square packing in exact arithmetic.

${table(SUBCOMMANDS.map(({name,summary})=>["",name,summary]),()=>true)}

  squarely COMMAND --help   says more about one command
  squarely --version        prints the version

The exit code is 0 if all is well, 1 if a packer has a fault or the proof fails,
and 2 for a bad argument or a file that cannot be read.`;var asksForHelp=argument=>argument==="--help"||argument==="-h";async function main([name,...given]){if(name===void 0)return remark(HELP),EXIT.trouble;
if(name==="help"&&given[0])return main([given[0],"--help"]);if(name==="help"||asksForHelp(name))return print(HELP),EXIT.fine;if(name==="--version"||name==="-v")return print(version),EXIT.fine;const subcommand=SUBCOMMANDS.
find(known6=>known6.name===name);if(!subcommand)return remark(`squarely: There is no command "${name}".

${HELP}`),EXIT.trouble;try{initSync({module:readFileSync2(new URL("squarely_bg.wasm",import.meta.url))});if(given.some(asksForHelp))return print(subcommand.help()),EXIT.fine;return await subcommand.run(
given)}catch(error){remark(`squarely ${name}: ${error.message}`);if(error instanceof UsageError)remark(`${subcommand.help().split("\n")[0]}
For more: squarely ${name} --help`);return EXIT.trouble}}process.stdout.on("error",error=>{if(error.code!=="EPIPE")remark(`squarely: Could not write the output. ${error.message}`);process.exit(error.code===
"EPIPE"?void 0:EXIT.trouble)});process.exitCode=await main(process.argv.slice(2));
