#!/usr/bin/env node
// The licences of what this file includes are in notices-command.txt.
import{readFileSync as readFileSync2}from"node:fs";var version="0.2.0";var Adversary=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;AdversaryFinalization.unregister(this);return ptr}free(){if(this.__wbg_ptr===0)return;const ptr=this.__destroy_into_raw();
wasm.__wbg_adversary_free(ptr,0)}constructor(goal){const ret=wasm.adversary_new(goal);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];AdversaryFinalization.register(this,this.__wbg_ptr,
this);return this}next(){if(this.__wbg_ptr===0)throw new Error("next() was called after free(). A freed Adversary is gone for good; make a new one.");const ret=wasm.adversary_next(this.__wbg_ptr);let v1;
if(ret[0]!==0){v1=getStringFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*1,1)}return v1}place(x2,y){if(this.__wbg_ptr===0)throw new Error("place() was called after free(). A freed Advers\
ary is gone for good; make a new one.");const ret=wasm.adversary_place(this.__wbg_ptr,x2,y);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}run(){if(this.__wbg_ptr===0)throw new Error("run() was cal\
led after free(). A freed Adversary is gone for good; make a new one.");const ret=wasm.adversary_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}};
if(Symbol.dispose)Adversary.prototype[Symbol.dispose]=Adversary.prototype.free;var Coverage=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;CoverageFinalization.unregister(this);return ptr}free(){
const ptr=this.__destroy_into_raw();wasm.__wbg_coverage_free(ptr,0)}add(squares2,sign){const val2=+sign;const ptr0=passArrayF64ToWasm0(squares2,wasm.__wbindgen_malloc);const len0=WASM_VECTOR_LEN;wasm.
coverage_add(this.__wbg_ptr,ptr0,len0,val2)}clear(){wasm.coverage_clear(this.__wbg_ptr)}develop(period,weight,colour){const val2=+period;const val3=+weight;const ptr0=passArrayF32ToWasm0(colour,wasm.__wbindgen_malloc);
const len0=WASM_VECTOR_LEN;const ret=wasm.coverage_develop(this.__wbg_ptr,val2,val3,ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}constructor(width,height){
const ret=wasm.coverage_new(width,height);if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];CoverageFinalization.register(this,this.__wbg_ptr,this);return this}project(origin_x,origin_y,unit,ratio,limit,ramp){
const val2=+origin_x;const val3=+origin_y;const val4=+unit;const val5=+ratio;const val6=+limit;const ptr0=passArrayF32ToWasm0(ramp,wasm.__wbindgen_malloc);const len0=WASM_VECTOR_LEN;wasm.coverage_project(
this.__wbg_ptr,val2,val3,val4,val5,val6,ptr0,len0)}select(left,top,right,bottom){wasm.coverage_select(this.__wbg_ptr,left,top,right,bottom)}shift(right,down){wasm.coverage_shift(this.__wbg_ptr,right,down)}};
if(Symbol.dispose)Coverage.prototype[Symbol.dispose]=Coverage.prototype.free;var Game=class _Game{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;GameFinalization.unregister(this);return ptr}free(){
const ptr=this.__destroy_into_raw();wasm.__wbg_game_free(ptr,0)}aimAlong(x2,y,vertical,forwards){const val3=+vertical;const val4=+forwards;let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x2,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){
wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.game_aimAlong(this.__wbg_ptr,ptr0,len0,ptr1,len1,val3,val4);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}aimAt(x2,y){
let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=
WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.game_aimAt(this.__wbg_ptr,ptr0,len0,ptr1,len1);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}aimNear(x2,y,reach){const ret=wasm.game_aimNear(this.__wbg_ptr,x2,y,reach);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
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
free;var Timeline=class{__destroy_into_raw(){const ptr=this.__wbg_ptr;this.__wbg_ptr=0;TimelineFinalization.unregister(this);return ptr}free(){const ptr=this.__destroy_into_raw();wasm.__wbg_timeline_free(
ptr,0)}advance(milliseconds){const ret=wasm.timeline_advance(this.__wbg_ptr,milliseconds);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}frame(step){const ret=wasm.timeline_frame(this.
__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}geometry(from,to){const ret=wasm.timeline_geometry(this.__wbg_ptr,from,to);return ret}landsAt(x2,y){
let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(x2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(y,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=
WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.timeline_landsAt(this.__wbg_ptr,ptr0,len0,ptr1,len1);if(ret[2]){
throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}ledger(step){const ret=wasm.timeline_ledger(this.__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}get length(){const ret=wasm.timeline_length(this.__wbg_ptr);return ret>>>0}measure(step,measure){const ret=wasm.timeline_measure(this.__wbg_ptr,step,measure);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}meets(step,condition){const ret=wasm.timeline_meets(this.__wbg_ptr,step,condition);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return ret[0]!==0}constructor(algorithm,container){
let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(algorithm,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=isLikeNone(container)?0:passStringToWasm0(container,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.timeline_new(ptr0,len0,ptr1,len1);
if(ret[2]){throw takeFromExternrefTable0(ret[1])}this.__wbg_ptr=ret[0];TimelineFinalization.register(this,this.__wbg_ptr,this);return this}nextEdges(smallest,largest){const ret=wasm.timeline_nextEdges(
this.__wbg_ptr,smallest,largest);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}offlineContainer(){const ret=wasm.timeline_offlineContainer(this.__wbg_ptr);let v1;
if(ret[0]!==0){v1=getStringFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*1,1)}return v1}optimum(step){const ret=wasm.timeline_optimum(this.__wbg_ptr,step);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}preview(side,count){const val2=+(isLikeNone(count)?Number.MAX_SAFE_INTEGER:count>>>0);const ptr0=passStringToWasm0(side,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);
const len0=WASM_VECTOR_LEN;const ret=wasm.timeline_preview(this.__wbg_ptr,ptr0,len0,val2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}queueRead(reading){_assertClass(
reading,SidesReading);const ret=wasm.timeline_queueRead(this.__wbg_ptr,reading.__wbg_ptr);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}queue(sides){const ptr0=passStringToWasm0(sides,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.timeline_queue(this.__wbg_ptr,ptr0,len0);if(ret[1]){throw takeFromExternrefTable0(ret[0])}}regions(){const ret=wasm.timeline_regions(
this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}runWithoutSquares(){const ret=wasm.timeline_runWithoutSquares(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}run(){const ret=wasm.timeline_run(this.__wbg_ptr);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}series(points2){
const ret=wasm.timeline_series(this.__wbg_ptr,points2);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}shelves(){const ret=wasm.timeline_shelves(this.__wbg_ptr);
var v1=getArrayF64FromWasm0(ret[0],ret[1]).slice();wasm.__wbindgen_free(ret[0],ret[1]*8,8);return v1}shortfall(task){const ret=wasm.timeline_shortfall(this.__wbg_ptr,task);if(ret[3]){throw takeFromExternrefTable0(
ret[2])}let v1;if(ret[0]!==0){v1=getStringFromWasm0(ret[0],ret[1]);wasm.__wbindgen_free(ret[0],ret[1]*1,1)}return v1}sidesBeginning(from,to){let deferred1_0;let deferred1_1;try{const ret=wasm.timeline_sidesBeginning(
this.__wbg_ptr,from,to);deferred1_0=ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(deferred1_0,deferred1_1,1)}}sides(){let deferred1_0;let deferred1_1;
try{const ret=wasm.timeline_sides(this.__wbg_ptr);deferred1_0=ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(deferred1_0,deferred1_1,1)}}square(index){
const ret=wasm.timeline_square(this.__wbg_ptr,index);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}squares(from,to){const ret=wasm.timeline_squares(this.__wbg_ptr,
from,to);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}truncate(length){wasm.timeline_truncate(this.__wbg_ptr,length)}get waiting(){const ret=wasm.timeline_waiting(
this.__wbg_ptr);return ret>>>0}};if(Symbol.dispose)Timeline.prototype[Symbol.dispose]=Timeline.prototype.free;function beats(level,moves,others){let ptr0,len0,ptr1,len1,ptr2,len2;try{ptr0=passStringToWasm0(level,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(moves,
wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN;ptr2=passStringToWasm0(others,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len2=WASM_VECTOR_LEN}catch(e){if(ptr2){wasm.__wbindgen_free(
ptr2,len2*1,1)}if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.beats(ptr0,len0,ptr1,len1,ptr2,len2);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return ret[0]!==0}function catalogue(){const ret=wasm.catalogue();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function describeSides(sides){const ptr0=passStringToWasm0(sides,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.describeSides(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}function judgeLevel(level,moves){let ptr0,len0,ptr1,len1;try{ptr0=passStringToWasm0(level,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);len0=WASM_VECTOR_LEN;ptr1=passStringToWasm0(moves,wasm.__wbindgen_malloc,
wasm.__wbindgen_realloc);len1=WASM_VECTOR_LEN}catch(e){if(ptr1){wasm.__wbindgen_free(ptr1,len1*1,1)}if(ptr0){wasm.__wbindgen_free(ptr0,len0*1,1)}throw e}const ret=wasm.judgeLevel(ptr0,len0,ptr1,len1);
if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function levelAt(index){const ret=wasm.levelAt(index);if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(
ret[0])}function limits(){const ret=wasm.limits();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function openFile(file,options){const ret=wasm.openFile(file,isLikeNone(options)?0:addToExternrefTable0(options));if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function plainDecimal(exact){let deferred3_0;let deferred3_1;try{const ptr0=passStringToWasm0(exact,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.plainDecimal(
ptr0,len0);var ptr2=ret[0];var len2=ret[1];if(ret[3]){ptr2=0;len2=0;throw takeFromExternrefTable0(ret[2])}deferred3_0=ptr2;deferred3_1=len2;return getStringFromWasm0(ptr2,len2)}finally{wasm.__wbindgen_free(
deferred3_0,deferred3_1,1)}}function positiveTermFirst(exact){let deferred3_0;let deferred3_1;try{const ptr0=passStringToWasm0(exact,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;
const ret=wasm.positiveTermFirst(ptr0,len0);var ptr2=ret[0];var len2=ret[1];if(ret[3]){ptr2=0;len2=0;throw takeFromExternrefTable0(ret[2])}deferred3_0=ptr2;deferred3_1=len2;return getStringFromWasm0(ptr2,
len2)}finally{wasm.__wbindgen_free(deferred3_0,deferred3_1,1)}}function presets(){const ret=wasm.presets();if(ret[2]){throw takeFromExternrefTable0(ret[1])}return takeFromExternrefTable0(ret[0])}function sideValue(text2){const ptr0=passStringToWasm0(text2,wasm.__wbindgen_malloc,wasm.__wbindgen_realloc);const len0=WASM_VECTOR_LEN;const ret=wasm.sideValue(ptr0,len0);if(ret[2]){throw takeFromExternrefTable0(
ret[1])}return takeFromExternrefTable0(ret[0])}function staircaseTable(){let deferred1_0;let deferred1_1;try{const ret=wasm.staircaseTable();deferred1_0=ret[0];deferred1_1=ret[1];return getStringFromWasm0(ret[0],ret[1])}finally{wasm.__wbindgen_free(
deferred1_0,deferred1_1,1)}}function __wbg_get_imports(){const import0={__proto__:null,__wbg_Error_208446807d0d1e30:function(arg0,arg1){const ret=Error(getStringFromWasm0(arg0,arg1));return ret},__wbg_Number_ff192a72a0dcdf6d:function(arg0){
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
const ret=arg0[arg1];return ret},__wbg_instanceof_ArrayBuffer_12cdaa4161423e6b:function(arg0){let result;try{result=arg0 instanceof ArrayBuffer}catch(_){result=false}const ret=result;return ret},__wbg_instanceof_Uint8Array_d7aeb0dcb3108fea:function(arg0){
let result;try{result=arg0 instanceof Uint8Array}catch(_){result=false}const ret=result;return ret},__wbg_isSafeInteger_1a35ba4d31e71d38:function(arg0){const ret=Number.isSafeInteger(arg0);return ret},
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
var TimelineFinalization=typeof FinalizationRegistry==="undefined"?{register:()=>{},unregister:()=>{}}:new FinalizationRegistry(ptr=>wasm.__wbg_timeline_free(ptr,1));function addToExternrefTable0(obj){
const idx=wasm.__externref_table_alloc();wasm.__wbindgen_externrefs.set(idx,obj);return idx}function _assertClass(instance,klass){if(!(instance instanceof klass)){throw new Error(`expected instance of\
 ${klass.name}`)}}function debugString(val){switch(typeof val){case"number":case"boolean":case"undefined":return`${val}`;case"string":return JSON.stringify(val);case"bigint":return`${val}n`;case"symbo\
l":return val.description!==void 0?`Symbol(${val.description})`:"Symbol";case"function":return typeof val.name==="string"&&val.name!==""?`Function(${val.name})`:"Function";case"object":{if(val===null){
return"null"}if(Array.isArray(val)){return"["+Array.from(val,debugString).join(", ")+"]"}if(val instanceof Error){return`${val.name}: ${val.message}
${val.stack}`}const toStringOutput=toString.call(val);const className=/\[object ([^\]]+)\]/.exec(toStringOutput)?.[1];if(className===void 0){return toStringOutput}if(className==="Object"){try{return"O\
bject("+JSON.stringify(val)+")"}catch(_){return"Object"}}return className}}}function getArrayF64FromWasm0(ptr,len){ptr=ptr>>>0;return getFloat64ArrayMemory0().subarray(ptr/8,ptr/8+len)}function getArrayU8FromWasm0(ptr,len){
ptr=ptr>>>0;return getUint8ArrayMemory0().subarray(ptr/1,ptr/1+len)}function getClampedArrayU8FromWasm0(ptr,len){ptr=ptr>>>0;return getUint8ClampedArrayMemory0().subarray(ptr/1,ptr/1+len)}var cachedDataViewMemory0=null;
function getDataViewMemory0(){if(cachedDataViewMemory0===null||cachedDataViewMemory0.buffer.detached===true||cachedDataViewMemory0.buffer.detached===void 0&&cachedDataViewMemory0.buffer!==wasm.memory.
buffer){cachedDataViewMemory0=new DataView(wasm.memory.buffer)}return cachedDataViewMemory0}var cachedFloat32ArrayMemory0=null;function getFloat32ArrayMemory0(){if(cachedFloat32ArrayMemory0===null||cachedFloat32ArrayMemory0.
byteLength===0){cachedFloat32ArrayMemory0=new Float32Array(wasm.memory.buffer)}return cachedFloat32ArrayMemory0}var cachedFloat64ArrayMemory0=null;function getFloat64ArrayMemory0(){if(cachedFloat64ArrayMemory0===
null||cachedFloat64ArrayMemory0.byteLength===0){cachedFloat64ArrayMemory0=new Float64Array(wasm.memory.buffer)}return cachedFloat64ArrayMemory0}function getStringFromWasm0(ptr,len){ptr=ptr>>>0;return decodeText(
getUint8ArrayMemory0().subarray(ptr,ptr+len))}var cachedUint8ArrayMemory0=null;function getUint8ArrayMemory0(){if(cachedUint8ArrayMemory0===null||cachedUint8ArrayMemory0.byteLength===0){cachedUint8ArrayMemory0=
new Uint8Array(wasm.memory.buffer)}return cachedUint8ArrayMemory0}var cachedUint8ClampedArrayMemory0=null;function getUint8ClampedArrayMemory0(){if(cachedUint8ClampedArrayMemory0===null||cachedUint8ClampedArrayMemory0.
byteLength===0){cachedUint8ClampedArrayMemory0=new Uint8ClampedArray(wasm.memory.buffer)}return cachedUint8ClampedArrayMemory0}function handleError(f,args){try{return f.apply(this,args)}catch(e){const idx=addToExternrefTable0(
e);wasm.__wbindgen_exn_store(idx)}}function isLikeNone(x2){return x2===void 0||x2===null}function passArrayF32ToWasm0(arg,malloc){const ptr=malloc(arg.length*4,4)>>>0;getFloat32ArrayMemory0().set(arg,
ptr/4);WASM_VECTOR_LEN=arg.length;return ptr}function passArrayF64ToWasm0(arg,malloc){const ptr=malloc(arg.length*8,8)>>>0;getFloat64ArrayMemory0().set(arg,ptr/8);WASM_VECTOR_LEN=arg.length;return ptr}
function passStringToWasm0(arg,malloc,realloc){if(realloc===void 0){const buf=cachedTextEncoder.encode(arg);const ptr2=malloc(buf.length,1)>>>0;getUint8ArrayMemory0().subarray(ptr2,ptr2+buf.length).set(
buf);WASM_VECTOR_LEN=buf.length;return ptr2}let len=arg.length;let ptr=malloc(len,1)>>>0;const mem=getUint8ArrayMemory0();let offset=0;for(;offset<len;offset++){const code=arg.charCodeAt(offset);if(code>
127)break;mem[ptr+offset]=code}if(offset!==len){if(offset!==0){arg=arg.slice(offset)}ptr=realloc(ptr,len,len=offset+arg.length*3,1)>>>0;const view=getUint8ArrayMemory0().subarray(ptr+offset,ptr+len);const ret=cachedTextEncoder.
encodeInto(arg,view);offset+=ret.written;ptr=realloc(ptr,len,offset,1)>>>0}WASM_VECTOR_LEN=offset;return ptr}function takeFromExternrefTable0(idx){const value=wasm.__wbindgen_externrefs.get(idx);wasm.
__externref_table_dealloc(idx);return value}var cachedTextDecoder=new TextDecoder("utf-8",{ignoreBOM:true});cachedTextDecoder.decode();var MAX_SAFARI_DECODE_BYTES=2146435072;var numBytesDecoded=0;function decodeText(bytes){
numBytesDecoded+=bytes.length;if(numBytesDecoded>=MAX_SAFARI_DECODE_BYTES){cachedTextDecoder=new TextDecoder("utf-8",{ignoreBOM:true});cachedTextDecoder.decode();numBytesDecoded=bytes.length}return cachedTextDecoder.
decode(bytes)}var cachedTextEncoder=new TextEncoder;if(!("encodeInto"in cachedTextEncoder)){cachedTextEncoder.encodeInto=function(arg,view){const buf=cachedTextEncoder.encode(arg);view.set(buf);return{
read:arg.length,written:buf.length}}}var WASM_VECTOR_LEN=0;var wasmModule;var wasmInstance;var wasm;function __wbg_finalize_init(instance,module){wasmInstance=instance;wasm=instance.exports;wasmModule=
module;cachedDataViewMemory0=null;cachedFloat32ArrayMemory0=null;cachedFloat64ArrayMemory0=null;cachedUint8ArrayMemory0=null;cachedUint8ClampedArrayMemory0=null;wasm.__wbindgen_start();return wasm}function initSync(module){if(wasm!==void 0)return wasm;if(module!==void 0){if(Object.getPrototypeOf(module)===Object.prototype){({module}=module)}else{console.warn("using deprecated parameters for `in\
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
 number from 0 to 4,294,967,295.");const key=`${container} ${seed}`;const known4=rivals?knownRivals.get(key):[];const report=await reportOf(launch2,{...request,rivals:!known4},listeners);if(report.fault)
return report;if(known4)return{...report,table:ranked([...report.table,...known4])};knownRivals.set(key,report.table.filter(row=>row.algorithm));return report}async function reportOf(launch2,request,listeners){
const{onProgress,onPicture,onScore,signal}=listeners;signal?.throwIfAborted();let end;let abort;try{return await new Promise((resolve,reject)=>{abort=()=>reject(signal?.reason);signal?.addEventListener(
"abort",abort);end=launch2(request,message=>{if(signal?.aborted)return;if(message.type==="progress")onProgress?.(message.progress);else if(message.type==="picture")onPicture?.(message.replay);else if(message.
type==="failed")reject(new Error(`The gauntlet could not run. ${message.cause}`));else if(message.type==="score")onScore?.(message.report);else resolve(message.report)})})}finally{signal?.removeEventListener(
"abort",abort);end?.()}}var CONTRACT=`  // This is called with each square's side.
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
error)))}import{readFileSync}from"node:fs";import{setImmediate as setImmediate2}from"node:timers/promises";var GOALS=[{id:"fixed-legal",container:"fixed",target:"0",title:"Get through with no fault",hint:"Refuse a square that does not fit, by returning undefined."},{id:"fixed-tenth",container:"fixed",target:"\
1/10",title:"Score 10%",hint:"Use more than the floor: when a row is full, start another above its tallest square."},{id:"fixed-quarter",container:"fixed",target:"1/4",title:"Score 25%",hint:"Keep a l\
ist of free square cells, at first only the container. Take the smallest cell that holds the square, and cut it in four for as long as a quarter would do."},{id:"fixed-five-sixteenths",container:"fixe\
d",target:"5/16",title:"Score 31.25%, which Brick promises",hint:"Give up rows and cells. Remember the outline of the top of the pile, and drop each square where it lands lowest."},{id:"fixed-two-fift\
hs",container:"fixed",target:"2/5",title:"Score 40%, which Hybrid Shelf promises",hint:"Lose no hole under a square. Keep every largest free rectangle, even where they overlap, and take the lowest pla\
ce."},{id:"growing-legal",container:"growing",target:"0",title:"Get through with no fault",hint:"Place every square, and never on top of another."},{id:"growing-tenth",container:"growing",target:"1/10",
title:"Score 10%",hint:"Grow upwards as well as to the right, and make each new strip a tenth thicker than its first square."},{id:"growing-fifth",container:"growing",target:"1/5",title:"Score 20%, wh\
ich Dynamic Staircase promises",hint:"Keep a list of all the gaps that you leave. Only when none of them has room, add a strip, a bit thicker than the square."},{id:"growing-three-tenths",container:"g\
rowing",target:"3/10",title:"Score 30%",hint:"Remember the outline of the top of the pile, and drop each square where it makes the container grow least."}];async function QuickJSRaw(moduleArg={}){var moduleRtn;var c=moduleArg,aa=!!globalThis.window,n=!!globalThis.WorkerGlobalScope;function q(a){a={log:a||function(){}};for(const d of q.Pa)d(a);return c.quickJSEmscriptenExtensions=
a}q.Pa=[];c.quickjsEmscriptenInit=q;q.Pa.push(a=>{a.getWasmMemory=function(){return r}});var t="./this.program",ba=import.meta.url,u="",v,w;if(aa||n){try{u=new URL(".",ba).href}catch{}n&&(w=a=>{var d=new XMLHttpRequest;
d.open("GET",a,false);d.responseType="arraybuffer";d.send(null);return new Uint8Array(d.response)});v=async a=>{a=await fetch(a,{credentials:"same-origin"});if(a.ok)return a.arrayBuffer();throw Error(
a.status+" : "+a.url)}}var y=console.log.bind(console),z=console.error.bind(console),A,B=false,C,D,E,F,G,H,I,J=false;function K(){var a=r.buffer;c.HEAP8=F=new Int8Array(a);new Int16Array(a);c.HEAPU8=G=
new Uint8Array(a);new Uint16Array(a);H=new Int32Array(a);I=new Uint32Array(a);new Float32Array(a);new Float64Array(a);new BigInt64Array(a);new BigUint64Array(a)}function L(a){c.onAbort?.(a);a="Aborted\
("+a+")";z(a);B=true;a=new WebAssembly.RuntimeError(a+". Build with -sASSERTIONS for more info.");E?.(a);throw a}var M;async function ca(a){if(!A)try{var d=await v(a);return new Uint8Array(d)}catch{}if(a==
M&&A)a=new Uint8Array(A);else if(w)a=w(a);else throw"both async and sync fetching of the wasm failed";return a}async function da(a,d){try{var b=await ca(a);return await WebAssembly.instantiate(b,d)}catch(e){
z(`failed to asynchronously prepare wasm: ${e}`),L(e)}}async function ea(a){var d=M;if(!A)try{var b=fetch(d,{credentials:"same-origin"});return await WebAssembly.instantiateStreaming(b,a)}catch(e){z(`\
wasm streaming compile failed: ${e}`),z("falling back to ArrayBuffer instantiation")}return da(d,a)}class N{name="ExitStatus";constructor(a){this.message=`Program terminated with exit(${a})`;this.status=
a}}var O=a=>{for(;0<a.length;)a.shift()(c)},P=[],fa=[],ha=()=>{var a=c.preRun.shift();fa.push(a)},Q=true,r,ia=new TextDecoder,ja=(a,d,b,e)=>{b=d+b;if(e)return b;for(;a[d]&&!(d>=b);)++d;return d},R=(a,d,b)=>a?
ia.decode(G.subarray(a,ja(G,a,d,b))):"",S=0,ka=[0,31,60,91,121,152,182,213,244,274,305,335],la=[0,31,59,90,120,151,181,212,243,273,304,334],T={},ma=a=>{if(!(a instanceof N||"unwind"==a))throw a},na=a=>{
C=a;Q||0<S||(c.onExit?.(a),B=true);throw new N(a)},oa=a=>{if(!B)try{a()}catch(d){ma(d)}finally{if(!(Q||0<S))try{C=a=C,na(a)}catch(d){ma(d)}}},U=(a,d,b)=>{var e=G;if(!(0<b))return 0;var f=d;b=d+b-1;for(var g=0;g<
a.length;++g){var h=a.codePointAt(g);if(127>=h){if(d>=b)break;e[d++]=h}else if(2047>=h){if(d+1>=b)break;e[d++]=192|h>>6;e[d++]=128|h&63}else if(65535>=h){if(d+2>=b)break;e[d++]=224|h>>12;e[d++]=128|h>>
6&63;e[d++]=128|h&63}else{if(d+3>=b)break;e[d++]=240|h>>18;e[d++]=128|h>>12&63;e[d++]=128|h>>6&63;e[d++]=128|h&63;g++}}e[d]=0;return d-f},V={},pa=()=>{if(!W){var a={USER:"web_user",LOGNAME:"web_user",
PATH:"/",PWD:"/",HOME:"/home/web_user",LANG:(globalThis.navigator?.language??"C").replace("-","_")+".UTF-8",_:t||"./this.program"},d;for(d in V)void 0===V[d]?delete a[d]:a[d]=V[d];var b=[];for(d in a)
b.push(`${d}=${a[d]}`);W=b}return W},W,X=a=>{for(var d=0,b=0;b<a.length;++b){var e=a.charCodeAt(b);127>=e?d++:2047>=e?d+=2:55296<=e&&57343>=e?(d+=4,++b):d+=3}return d},qa=[null,[],[]],ta=(a,d,b,e)=>{var f={
string:k=>{var l=0;if(null!==k&&void 0!==k&&0!==k){l=X(k)+1;var p=Y(l);U(k,p,l);l=p}return l},array:k=>{var l=Y(k.length);F.set(k,l);return l}};a=c["_"+a];var g=[],h=0;if(e)for(var m=0;m<e.length;m++){
var x2=f[b[m]];x2?(0===h&&(h=ra()),g[m]=x2(e[m])):g[m]=e[m]}b=a(...g);return b=(function(k){0!==h&&sa(h);return"string"===d?R(k):"boolean"===d?!!k:k})(b)};c.wasmMemory?r=c.wasmMemory:r=new WebAssembly.
Memory({initial:(c.INITIAL_MEMORY||16777216)/65536,maximum:32768});K();c.noExitRuntime&&(Q=c.noExitRuntime);c.print&&(y=c.print);c.printErr&&(z=c.printErr);c.wasmBinary&&(A=c.wasmBinary);c.thisProgram&&
(t=c.thisProgram);if(c.preInit)for("function"==typeof c.preInit&&(c.preInit=[c.preInit]);0<c.preInit.length;)c.preInit.shift()();c.cwrap=(a,d,b,e)=>{var f=!b||b.every(g=>"number"===g||"boolean"===g);return"\
string"!==d&&f&&!e?c["_"+a]:(...g)=>ta(a,d,b,g)};c.UTF8ToString=R;c.stringToUTF8=(a,d,b)=>U(a,d,b);c.lengthBytesUTF8=X;var ua,sa,Y,ra,va={b:(a,d,b,e)=>L(`Assertion failed: ${R(a)}, at: `+[d?R(d):"unkn\
own filename",b,e?R(e):"unknown function"]),q:()=>L(""),l:()=>{Q=false;S=0},m:function(a,d){a=-9007199254740992>a||9007199254740992<a?NaN:Number(a);a=new Date(1e3*a);H[d>>2]=a.getSeconds();H[d+4>>2]=a.
getMinutes();H[d+8>>2]=a.getHours();H[d+12>>2]=a.getDate();H[d+16>>2]=a.getMonth();H[d+20>>2]=a.getFullYear()-1900;H[d+24>>2]=a.getDay();var b=a.getFullYear();H[d+28>>2]=(0!==b%4||0===b%100&&0!==b%400?
la:ka)[a.getMonth()]+a.getDate()-1|0;H[d+36>>2]=-(60*a.getTimezoneOffset());b=new Date(a.getFullYear(),6,1).getTimezoneOffset();var e=new Date(a.getFullYear(),0,1).getTimezoneOffset();H[d+32>>2]=(b!=e&&
a.getTimezoneOffset()==Math.min(e,b))|0},j:(a,d)=>{T[a]&&(clearTimeout(T[a].id),delete T[a]);if(!d)return 0;var b=setTimeout(()=>{delete T[a];oa(()=>ua(a,performance.now()))},d);T[a]={id:b,Qa:d};return 0},
n:(a,d,b,e)=>{var f=new Date().getFullYear(),g=new Date(f,0,1).getTimezoneOffset();f=new Date(f,6,1).getTimezoneOffset();I[a>>2]=60*Math.max(g,f);H[d>>2]=Number(g!=f);d=h=>{var m=Math.abs(h);return`UT\
C${0<=h?"-":"+"}${String(Math.floor(m/60)).padStart(2,"0")}${String(m%60).padStart(2,"0")}`};a=d(g);d=d(f);f<g?(U(a,b,17),U(d,e,17)):(U(a,e,17),U(d,b,17))},p:()=>Date.now(),k:a=>{var d=G.length;a>>>=0;
if(2147483648<a)return false;for(var b=1;4>=b;b*=2){var e=d*(1+.2/b);e=Math.min(e,a+100663296);a:{e=(Math.min(2147483648,65536*Math.ceil(Math.max(a,e)/65536))-r.buffer.byteLength+65535)/65536|0;try{r.
grow(e);K();var f=1;break a}catch(g){}f=void 0}if(f)return true}return false},e:(a,d)=>{var b=0,e=0,f;for(f of pa()){var g=d+b;I[a+e>>2]=g;b+=U(f,g,Infinity)+1;e+=4}return 0},f:(a,d)=>{var b=pa();I[a>>
2]=b.length;a=0;for(var e of b)a+=X(e)+1;I[d>>2]=a;return 0},d:()=>52,o:function(){return 70},c:(a,d,b,e)=>{for(var f=0,g=0;g<b;g++){var h=I[d>>2],m=I[d+4>>2];d+=8;for(var x2=0;x2<m;x2++){var k=a,l=G[h+
x2],p=qa[k];0===l||10===l?(k=1===k?y:z,l=ja(p,0),l=ia.decode(p.buffer?p.subarray(0,l):new Uint8Array(p.slice(0,l))),k(l),p.length=0):p.push(l)}f+=m}I[e>>2]=f;return 0},a:r,r:na,s:function(a,d,b,e,f){return c.
callbacks.callFunction(void 0,a,d,b,e,f)},i:function(a){return c.callbacks.shouldInterrupt(void 0,a)},h:function(a,d,b){b=R(b);return c.callbacks.loadModuleSource(void 0,a,d,b)},g:function(a,d,b,e){b=
R(b);e=R(e);return c.callbacks.normalizeModule(void 0,a,d,b,e)},t:function(a,d){c.callbacks.freeHostRef(void 0,a,d)}},Z;Z=await(async function(){function a(b){b=Z=b.exports;c._malloc=b.v;c._QTS_Throw=
b.w;c._QTS_NewError=b.x;c._QTS_RuntimeSetMemoryLimit=b.y;c._QTS_RuntimeComputeMemoryUsage=b.z;c._QTS_RuntimeDumpMemoryUsage=b.A;c._QTS_RecoverableLeakCheck=b.B;c._QTS_BuildIsSanitizeLeak=b.C;c._QTS_RuntimeSetMaxStackSize=
b.D;c._QTS_GetUndefined=b.E;c._QTS_GetNull=b.F;c._QTS_GetFalse=b.G;c._QTS_GetTrue=b.H;c._QTS_NewHostRef=b.I;c._QTS_GetHostRefId=b.J;c._QTS_NewRuntime=b.K;c._QTS_FreeRuntime=b.L;c._free=b.M;c._QTS_NewContext=
b.N;c._QTS_FreeContext=b.O;c._QTS_FreeValuePointer=b.P;c._QTS_FreeValuePointerRuntime=b.Q;c._QTS_FreeVoidPointer=b.R;c._QTS_FreeCString=b.S;c._QTS_DupValuePointer=b.T;c._QTS_NewObject=b.U;c._QTS_NewObjectProto=
b.V;c._QTS_NewArray=b.W;c._QTS_NewArrayBuffer=b.X;c._QTS_NewFloat64=b.Y;c._QTS_GetFloat64=b.Z;c._QTS_NewString=b._;c._QTS_GetString=b.$;c._QTS_GetArrayBuffer=b.aa;c._QTS_GetArrayBufferLength=b.ba;c._QTS_NewSymbol=
b.ca;c._QTS_GetSymbolDescriptionOrKey=b.da;c._QTS_IsGlobalSymbol=b.ea;c._QTS_IsJobPending=b.fa;c._QTS_ExecutePendingJob=b.ga;c._QTS_GetProp=b.ha;c._QTS_GetPropNumber=b.ia;c._QTS_SetProp=b.ja;c._QTS_DefineProp=
b.ka;c._QTS_GetOwnPropertyNames=b.la;c._QTS_Call=b.ma;c._QTS_ResolveException=b.na;c._QTS_Dump=b.oa;c._QTS_Eval=b.pa;c._QTS_GetModuleNamespace=b.qa;c._QTS_Typeof=b.ra;c._QTS_GetLength=b.sa;c._QTS_IsEqual=
b.ta;c._QTS_GetGlobalObject=b.ua;c._QTS_NewPromiseCapability=b.va;c._QTS_PromiseState=b.wa;c._QTS_PromiseResult=b.xa;c._QTS_TestStringArg=b.ya;c._QTS_GetDebugLogEnabled=b.za;c._QTS_SetDebugLogEnabled=
b.Aa;c._QTS_BuildIsDebug=b.Ba;c._QTS_BuildIsAsyncify=b.Ca;c._QTS_NewFunction=b.Da;c._QTS_ArgvGetJSValueConstPointer=b.Ea;c._QTS_RuntimeEnableInterruptHandler=b.Fa;c._QTS_RuntimeDisableInterruptHandler=
b.Ga;c._QTS_RuntimeEnableModuleLoader=b.Ha;c._QTS_RuntimeDisableModuleLoader=b.Ia;c._QTS_bjson_encode=b.Ja;c._QTS_bjson_decode=b.Ka;ua=b.La;sa=b.Ma;Y=b.Na;ra=b.Oa;return Z}var d={a:va};if(c.instantiateWasm)
return new Promise(b=>{c.instantiateWasm(d,(e,f)=>{b(a(e,f))})});M??=c.locateFile?c.locateFile?c.locateFile("emscripten-module.wasm",u):u+"emscripten-module.wasm":new URL("emscripten-module.wasm",import.meta.
url).href;return a((await ea(d)).instance)})();(function(){function a(){c.calledRun=true;if(!B){J=true;Z.u();D?.(c);c.onRuntimeInitialized?.();if(c.postRun)for("function"==typeof c.postRun&&(c.postRun=
[c.postRun]);c.postRun.length;){var d=c.postRun.shift();P.push(d)}O(P)}}if(c.preRun)for("function"==typeof c.preRun&&(c.preRun=[c.preRun]);c.preRun.length;)ha();O(fa);c.setStatus?(c.setStatus("Running\
..."),setTimeout(()=>{setTimeout(()=>c.setStatus(""),1);a()},1)):a()})();J?moduleRtn=c:moduleRtn=new Promise((a,d)=>{D=a;E=d});;return moduleRtn}var emscripten_module_browser_default=QuickJSRaw;var QuickJSFFI=class{constructor(module){this.module=module;this.DEBUG=false;this.QTS_Throw=this.module.cwrap("QTS_Throw","number",["number","number"]);this.QTS_NewError=this.module.cwrap("QTS_NewErro\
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
[17,17,2],[26,27,0],[32,36,1],[40,62,2],[63,66,1],[69,196,0]];var INTEGERS_AFTER=Array.from({length:256},(_,opcode)=>OPERANDS.find(([first,last])=>first<=opcode&&opcode<=last)?.[2]);var Reader=class _Reader{constructor(bytes){
this.bytes=bytes;this.at=0}get isDone(){return this.at>=this.bytes.length}byte(){return this.bytes[this.at++]}integer(){let[value,scale,byte]=[0,1,128];for(;byte&128;scale*=128)value+=((byte=this.byte())&
127)*scale;return value}skipIntegers(count){while(count>0)if(this.byte()<128)count--}part(){const length=this.integer();return new _Reader(this.bytes.subarray(this.at,this.at+=length))}rest(){return this.
bytes.subarray(this.at)}};var integer=value=>value<128?[value]:[value&127|128,...integer(value>>>7)];function joined(pieces){const whole2=new Uint8Array(pieces.reduce((sum,piece)=>sum+piece.length,0));
let at=0;for(const piece of pieces){whole2.set(piece,at);at+=piece.length}return whole2}var withLength=part=>[integer(part.length),part];function meteredFunction(body,fuel){const burn=(...amount)=>[GLOBAL_GET,
fuel,...amount,SUB,GLOBAL_SET,fuel];const perTurn=[...burn(CONST,1),GLOBAL_GET,fuel,CONST,0,LESS,IF,NO_RESULT,UNREACHABLE,END];const length=[GLOBAL_GET,fuel+1];const perByte=[GLOBAL_SET,fuel+1,...burn(
...length,CONST,4,SHIFT_RIGHT),...length];const pieces=[];let copied=0;const insert=(at,code)=>{pieces.push(body.bytes.subarray(copied,at),code);copied=at};body.skipIntegers(2*body.integer());while(!body.
isDone){const start=body.at;const opcode=body.byte();const integers=INTEGERS_AFTER[opcode];if(integers!==void 0)body.skipIntegers(integers);else if(opcode===BR_TABLE)body.skipIntegers(body.integer()+1);else if(opcode===
FLOAT32||opcode===FLOAT64)body.at+=opcode===FLOAT32?4:8;else{const second=opcode===PREFIX?body.integer():Infinity;if(second===MEMORY_COPY||second===MEMORY_FILL){insert(start,perByte);body.skipIntegers(
second===MEMORY_COPY?2:1)}else if(second>LAST_TRUNCATION)throw new Error(`The engine has an unknown instruction, ${opcode}.`)}if(opcode===LOOP)insert(body.at,perTurn)}return joined([...pieces,body.bytes.
subarray(copied)])}var exported=(name,global)=>[name.length,...new TextEncoder().encode(name),EXPORT_GLOBAL,global];function withFuel(module){const sections=new Reader(module.subarray(HEADER));const pieces=[
module.subarray(0,HEADER)];let fuel=0;while(!sections.isDone){const[id,section]=[sections.byte(),sections.part()];let contents=[section.bytes];if(id===SECTION.globals){const global=[I32,MUTABLE,CONST,
0,END];fuel=section.integer();contents=[integer(fuel+2),section.rest(),global,global]}else if(id===SECTION.exports){contents=[integer(section.integer()+2),section.rest(),exported("fuel",fuel),exported(
"stack",0)]}else if(id===SECTION.code){contents=[integer(section.integer())];while(!section.isDone)contents.push(...withLength(meteredFunction(section.part(),fuel)))}pieces.push([id],...withLength(joined(
contents)))}return joined(pieces)}var MEMORY_MEGABYTES=64;var FUEL=1e8;var RESERVE=1e7;var SCRIPT_STACK=160<<10;var STACK_ROOM=5<<20;var PAGES_PER_MEGABYTE=16;var MOST_ARGUMENTS=4;var Stop=class{constructor(cause,error){this.cause=cause;
this.error=error}};var FixedMemory=class extends WebAssembly.Memory{constructor(){super({initial:MEMORY_MEGABYTES*PAGES_PER_MEGABYTE,maximum:MEMORY_MEGABYTES*PAGES_PER_MEGABYTE});this.ranOut=false}grow(){
this.ranOut=true;throw new RangeError("The memory is full.")}};var compiled=new WeakMap;var Engine=class _Engine{constructor(glue,gauges,memory){this.glue=glue;this.gauges=gauges;this.memory=memory;this.
work=0;this.hostFunctions=[];this.saved=[];const ffi=this.ffi=new QuickJSFFI(glue);const runtime=ffi.QTS_NewRuntime();ffi.QTS_RuntimeSetMaxStackSize(runtime,SCRIPT_STACK);ffi.QTS_RuntimeEnableInterruptHandler(
runtime);this.context=ffi.QTS_NewContext(runtime,0);this.stackTop=gauges.stack.value;this.argumentList=glue._malloc(MOST_ARGUMENTS*4);glue.callbacks={shouldInterrupt:()=>this.limitReached()?1:0,freeHostRef:()=>{},
callFunction:(_asyncify,_context,_this,_count,list,id)=>{this.hostFunctions[id-1]?.(ffi.QTS_ArgvGetJSValueConstPointer(list,0));return 0}}}static async start(wasm2){if(!compiled.has(wasm2))compiled.set(
wasm2,WebAssembly.compile(withFuel(wasm2)));const[module,memory]=[await compiled.get(wasm2),new FixedMemory];let gauges;const glue=await new Promise((resolve,reject)=>{const instantiateWasm=async(imports,use)=>{
const instance=await WebAssembly.instantiate(module,imports);gauges=instance.exports;gauges.fuel.value=FUEL;use(instance)};const options={wasmMemory:memory,printErr:()=>{}};emscripten_module_browser_default(
{...options,instantiateWasm:(imports,use)=>(instantiateWasm(imports,use).catch(reject),{})}).then(resolve,reject)});return new _Engine(glue,gauges,memory)}limitReached(){if(this.memory.ranOut)return"m\
emory";return this.gauges.fuel.value<RESERVE?"fuel":void 0}run(action){const{fuel,stack}=this.gauges;fuel.value=FUEL;this.memory.ranOut=false;try{const result=action();if(this.memory.ranOut)throw new Stop(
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
status())}if(!await this.pause())throw new Cancelled}}};var engine;var launch=(challenge2,listen)=>{let isWanted=true;engine??=readFileSync(new URL("quickjs.wasm",import.meta.url));void work(engine,challenge2,listen,()=>setImmediate2().then(()=>isWanted));
return()=>isWanted=false};var SHORTEST={repeat:3,ramp:5};function stretchesOf(sides){const stretches=[];for(let start=0,count;start<sides.length;start+=count){const first=sides[start];const step=(sides[start+1]??first)-first;for(count=
1;sides[start+count]===first+count*step;)count++;if(count<(step===0?SHORTEST.repeat:SHORTEST.ramp))count=1;if(count===1)stretches.push(String(first));else if(step===0)stretches.push(`${first} (${count}\
 times)`);else stretches.push(`${first} to ${sides[start+count-1]} in steps of ${Math.abs(step)}`)}return stretches}var TRIAL_NAMES={random:"Random squares","adversary-half":"The 1/2 adversary","adversary-density":"The 3/7 adversary","adversary-side":"The 4/3 adversary",campaign:"The campaign's best",search:"The se\
arch"};var EVIDENCE="A good score is evidence, and no proof: a worse sequence may exist that these trials did not find.";function slowNote({name,tested,counts,algorithm}){if(tested>=1)return void 0;const share=tested<
.01?"less than 1":Math.floor(tested*100);const goals=counts||algorithm?"":" That is too little to count towards a goal, so make it quicker.";return`${name} is slow, and got through only ${share}% of t\
he search, so its score may be too kind.${goals}`}var harmless=text2=>text2.replace(new RegExp("[^\\P{Cc}\\n\\t]|\\p{Bidi_Control}","gu"),"\uFFFD");function print(text2){process.stdout.write(`${harmless(text2)}
`)}function remark(text2){clearProgress();process.stderr.write(`${harmless(text2)}
`)}function table(rows,isLeft){const cells2=rows.map(row=>row.map(cell=>cell.replace(/\s/g," ")));const width=column=>Math.max(...cells2.map(row=>row[column]?.length??0));const pad=(cell,column)=>cell[isLeft(
column)?"padEnd":"padStart"](width(column));return cells2.map(row=>row.map(pad).join("  ").trimEnd()).join("\n")}var BAR=20;var CLEAR_LINE="\r\x1B[K";var isShown=false;function showProgress(label,done){
const{stderr,env}=process;if(!stderr.isTTY||env.TERM==="dumb")return;const bar="#".repeat(Math.round(done*BAR)).padEnd(BAR,".");const line=`[${bar}] ${String(Math.floor(done*100)).padStart(3)}% ${harmless(
label).replace(/\s/g," ")}`;stderr.write(CLEAR_LINE+line.slice(0,(stderr.columns||80)-1));isShown=true}function clearProgress(){if(isShown)process.stderr.write(CLEAR_LINE);isShown=false}var STEPS_SHOWN=12;var percent=share=>`${(share*100).toFixed(2)}%`;var paragraphs=(...parts)=>parts.filter(Boolean).join("\n\n");var squares=count=>count===1?"1 square":`${count} squares`;function setting({
containerSide,seed}){return`${containerSide?`a fixed container of side ${containerSide}`:"a growing container"}, seed ${seed}`}var notation=sides=>stretchesOf(sides).join(", ");function replayText({steps,
logs},lastWords){const printed=step=>logs.filter(log=>log.step===step).flatMap(({text:text2})=>text2.split("\n").map(line=>`      | ${line}`));const lines2=steps.map(({side,at},index)=>{const what=at?
`at [${at.join(", ")}]`:lastWords;return[`${String(index+1).padStart(4)}. side ${side} ${what}`,...printed(index+1)]});const skipped=steps.length>STEPS_SHOWN?["      ..."]:[];return[...printed(0),...skipped,
...lines2.slice(-STEPS_SHOWN).flat()].join("\n")}function worstText({score,sides,trial},isFixed){const meaning=isFixed?`It refused a square when all squares so far, that one included, would have fille\
d ${percent(score)} of the container.`:`Its container was left only ${percent(score)} full.`;const found=`Worst sequence (${TRIAL_NAMES[trial].toLowerCase()}, ${squares(sides.length)}): ${notation(sides)}`;
return`Score: ${percent(score)}. ${meaning}
${found}`}function standings(rows){const heading=["","Packer","Score",...rows[0].trials.map(({trial})=>TRIAL_NAMES[trial])];const lines2=rows.map(({place,name,score,trials})=>[`${place}.`,name,...[score,
...trials.map(trial=>trial.score)].map(share=>share===void 0?"-":percent(share))]);const notes=[...rows.map(slowNote),EVIDENCE].filter(Boolean);return paragraphs(table([heading,...lines2],column=>column===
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
".`);const settings={container,seed:Number(values.seed),rivals:!values["no-rivals"]};const entries=[];for(const[index,path]of paths.entries()){const show=(label,done)=>showProgress(paths.length>1?`${path}\
: ${label}`:label,(index+done)/paths.length);entries.push(await entryOf(path,settings,show))}clearProgress();const only=paths.length===1?entries[0]:void 0;if(only&&"error"in only)throw new Error(only.
error);for(const entry of entries)if("error"in entry)remark(`squarely challenge: ${entry.error}`);if(values.json)process.stdout.write(`${JSON.stringify(only??entries)}
`);else print(only?reportText(only):classText(entries));if(entries.some(entry=>"error"in entry))return EXIT.trouble;return entries.some(entry=>"fault"in entry)?EXIT.fault:EXIT.fine}};async function entryOf(path,settings,show){
const file=nameOf(path);try{const request={...settings,source:await readText(path)};return{file,...await challenge(launch,request,{onProgress:({label,done})=>show(label,done)})}}catch(error){return{file,
error:error.message}}}import{readdir}from"node:fs/promises";import{join,sep}from"node:path";var progressEvents=new EventTarget;function fieldsOf(value){return value&&typeof value==="object"&&!Array.isArray(value)?value:{}}function boardOf({cellWidth,cellHeight,columns,rows}){return{x:0,y:0,width:columns*cellWidth,height:rows*cellHeight}}function cellLines(grid,area=boardOf(grid)){const within=(length,cell)=>Array.from(
{length:Math.ceil(length/cell-1e-6)-1},(_,index)=>(index+1)*cell);return[...within(area.width,grid.cellWidth).map(x2=>({x:x2,y:0,width:0,height:area.height})),...within(area.height,grid.cellHeight).map(
y=>({x:0,y,width:area.width,height:0}))]}function spentColumns({cellWidth,cellHeight,spent}){return spent.map((cells2,column)=>({x:column*cellWidth,y:0,width:cellWidth,height:cells2*cellHeight}))}function stairLines(columns){
return columns.flatMap(({x:x2,width,height},index)=>{const next=columns[index+1]?.height??0;return[{x:x2,y:height,width:height&&width,height:0},{x:x2+width,y:next,width:0,height:height-next}]}).filter(
({width,height})=>width>0||height>0)}function meterText({name,value,limitName,limit}){const shown=Math.floor(value*10+1e-6)/10;return`${name} ${shown.toFixed(1)} ${shown<limit?"<":"\u2265"} ${limitName}\
 ${limit}`}function meterShares({value,limit,most}){return[Math.min(value/most,1),limit/most]}var SQUARE=6;var SHELF=7;var squareX=(squares2,at)=>squares2[at];var squareY=(squares2,at)=>squares2[at+1];var squareSide=(squares2,at)=>squares2[at+2];var slotWidth=(squares2,at)=>squares2[at+3];var slotHeight=(squares2,at)=>squares2[at+
4];var squareClass=(squares2,at)=>squares2[at+5];function setSquareClass(squares2,at,sizeClass){squares2[at+5]=sizeClass}function squareExtent(squares2,at){return Math.max(squareSide(squares2,at),slotWidth(squares2,at),slotHeight(squares2,at))}function slotBounds(squares2,at){
const width=slotWidth(squares2,at);if(!width)return void 0;return{x:squareX(squares2,at),y:squareY(squares2,at),width,height:slotHeight(squares2,at)}}function squareNumbers(x2,y,side,sizeClass){return[
x2,y,side,0,0,sizeClass]}function shelfBounds(shelves,at){return{x:shelves[at],y:shelves[at+1],width:shelves[at+2],height:shelves[at+3]}}var shelfOpened=(shelves,at)=>shelves[at+5];var classOfSide=side=>Math.floor(-Math.log2(side));function pictureOf(placed,side,growing){const numbers=placed.flatMap(({x:x2,y,side:size})=>squareNumbers(x2,y,size,classOfSide(size)));return{squares:Float64Array.
from(numbers),count:placed.length,side,growing}}function squareBounds(x2,y,side){return{x:x2,y,width:side,height:side}}function boundsAt(squares2,index){const at=index*SQUARE;return squareBounds(squareX(
squares2,at),squareY(squares2,at),squareSide(squares2,at))}function union(all){const x2=Math.min(...all.map(bounds=>bounds.x));const y=Math.min(...all.map(bounds=>bounds.y));const right=Math.max(...all.map(bounds=>bounds.x+bounds.width));const top=Math.max(...all.
map(bounds=>bounds.y+bounds.height));return{x:x2,y,width:right-x2,height:top-y}}function refusalExtent({attempt,needed,side,final}){const container=squareBounds(0,0,side);if(!attempt||final)return container;
const all=union([container,attempt,needed??attempt]);const[x2,y]=[Math.max(all.x,-side/2),Math.max(all.y,-side/2)];const[right,top]=[Math.min(all.x+all.width,1.5*side),Math.min(all.y+all.height,1.5*side)];
return{x:x2,y,width:right-x2,height:top-y}}function extent(picture){const bounding=picture.outlines?.filter(outline=>outline.kind==="bound")??[];const board=picture.reasoning?[boardOf(picture.reasoning.
grid)]:[];if(board[0]&&picture.terse)board[0].height=1.1*Math.max(board[0].height,picture.side);return union([squareBounds(0,0,picture.side),...board,...bounding.map(outline=>outline.bounds)])}var BLOCK=256*SQUARE;var CLASSES=16;var BOX=5;var SURVEYED_AT_ONCE=200*BLOCK;var known2=new WeakMap;function*surveyBlocks(squares2){const boxes=new Float64Array(Math.ceil(squares2.length/BLOCK)*CLASSES*
BOX);for(let at=0;at<squares2.length;at+=SURVEYED_AT_ONCE){if(at)yield at/squares2.length;widenBoxes(boxes,squares2,at,Math.min(at+SURVEYED_AT_ONCE,squares2.length))}known2.set(squares2,boxes)}function widenBoxes(boxes,squares2,start,end){
for(let at=start;at<end;at+=SQUARE){const x2=squareX(squares2,at);const y=squareY(squares2,at);if(Number.isNaN(x2))continue;const size=squareExtent(squares2,at);const box=(Math.floor(at/BLOCK)*CLASSES+
(squareClass(squares2,at)&CLASSES-1))*BOX;const empty=!boxes[box+4];if(empty||x2<boxes[box])boxes[box]=x2;if(empty||y<boxes[box+1])boxes[box+1]=y;if(empty||x2+size>boxes[box+2])boxes[box+2]=x2+size;if(empty||
y+size>boxes[box+3])boxes[box+3]=y+size;if(size>boxes[box+4])boxes[box+4]=size}}function decimal(value,digits=4){return String(Number(value.toPrecision(digits))).replace("-","\u2212")}function rounded(value,digits=4){const short2=decimal(value,7);return short2===decimal(value,14)?
short2:`\u2248\u2009${decimal(value,digits)}`}function percent2(share){return`${(share*100).toFixed(1)}\u202F%`}function whole(count){return String(count).replace(/\B(?=(\d{3})+$)/g,",")}var QUEUE_SHOWN=40;var LONG=5e4;var CHART_POINTS=300;var PIECE=2048;var CopiedTimeline=class extends Timeline{constructor(){super(...arguments);this.copied=0;this.listed=0}truncate(length){super.truncate(
length);this.copied=Math.min(this.copied,this.length);this.listed=Math.min(this.listed,this.length)}};var Recording=class _Recording{constructor(algorithm,container){this.regions=[];this.store=new Float64Array;
this.squares=new Float64Array;this.shelves=new Float64Array;this.pieces=[];this.freed=false;this.inspect=index=>this.timeline.square(index);this.algorithm=findAlgorithm(algorithm);this.timeline=new CopiedTimeline(
algorithm,container)}static packed(algorithm,sides){const recording=new _Recording(algorithm);recording.timeline.queue(sides);recording.timeline.advance(Infinity);recording.refresh();return recording}get length(){
return this.squares.length/SQUARE}get growing(){return this.algorithm.container==="growing"}gather(){const{timeline,store}=this;const{copied,length,waiting}=timeline;if(store.length<length*SQUARE){this.
store=new Float64Array(Math.max(length+waiting,Math.ceil(copied*1.25))*SQUARE);this.store.set(store.subarray(0,copied*SQUARE))}this.store.set(timeline.geometry(copied,length),copied*SQUARE);timeline.copied=
length;if(waiting&&length>LONG)timeline.frame(length)}refresh(){this.gather();this.regions=this.timeline.regions();this.squares=this.store.subarray(0,this.timeline.length*SQUARE);this.shelves=this.timeline.
shelves();this.plotted=void 0}survey(){return surveyBlocks(this.squares)}get series(){return this.plotted??=this.timeline.series(CHART_POINTS)}sides(){Array.from(this.listSides());return this.pieces.filter(
Boolean).join(", ")}*listSides(){const{timeline,pieces}=this;pieces.splice(Math.floor(timeline.listed/PIECE));while(pieces.pop()==="");for(let from=pieces.length*PIECE;from<timeline.length;from+=PIECE){
pieces.push(timeline.sidesBeginning(from,from+PIECE));timeline.listed=Math.min(from+PIECE,timeline.length);yield timeline.listed/timeline.length}}colourBySide(){const{squares:squares2}=this;for(let at=0;at<
squares2.length;at+=SQUARE)setSquareClass(squares2,at,classOfSide(squareSide(squares2,at)))}get wholeRun(){const{name,marks}=this.algorithm;const at=step=>{if(this.freed)throw new Error("the scene has\
 changed.");const frame=this.timeline.frame(step);const{density,refused,sentence}=frame;return{picture:this.picture(frame),density:density.approx,refused,sentence}};return{name,marks,length:this.length,
at}}picture(frame,arrived=0){const{squares:squares2,shelves,regions,growing}=this;const{step,outlines,changes,attempt,blocker,room,needed,container}=frame;return{squares:squares2,shelves,regions,growing,
outlines,reasoning:frame.reasoning,changes,attempt,blocker,room,needed,arrived,wholeRun:this.wholeRun,count:step,side:container.approx,sideLabel:rounded(container.approx),waiting:squares2.subarray(step*
SQUARE,(step+QUEUE_SHOWN)*SQUARE)}}free(){if(!this.freed)this.timeline.free();this.freed=true}};var Match=class _Match{constructor(setup,moves){this.setup=setup;this.moves=moves;this.squares=[];this.view=this.ask(game=>{for(let square;square=game.square(this.squares.length);)this.squares.push(square);
return game.view()});const{container,rival,ending}=this.view;const placed=this.squares.map(({x:x2,y,side})=>({x:x2?.approx??NaN,y:y?.approx??NaN,side:side.approx}));this.picture={...pictureOf(placed,container.
approx,!this.isStream),sideLabel:rounded(container.approx),final:true,wholeRun:{name:"Your packing",length:moves.length,marks:[],at:step=>this.after(step)}};if(rival)this.beside=rivalsPacking(rival);else if(ending?.
cause.kind==="outguessed")this.beside=bestPacking(ending.cause.side,ending.cause.squares)}after(count){const{picture,view}=new _Match(this.setup,this.moves.slice(0,count));return{picture,density:view.
density.approx}}get isStream(){return this.setup.level==="stream"}get over(){return!this.view.next}ask(question){const{level,algorithm="",seed=0}=this.setup;const game=new Game(level,algorithm,seed,this.
moves.join(" "));try{return question(game)}finally{game.free()}}compare(other){return this.ask(mine=>other.ask(theirs=>mine.compare(theirs)))}};function rivalsPacking(rival){const{algorithm,container,
sides}=rival;const recording=new Recording(algorithm,container);if(sides.length)recording.timeline.queue(sides.join(" "));recording.timeline.advance(Infinity);recording.refresh();const frame=recording.
timeline.frame(recording.length);const{squares:squares2,count,side,shelves}=recording.picture(frame);recording.free();const placed=Array.from({length:count},(_,index)=>cornerAndSide(boundsAt(squares2,
index)));const{name}=recording.algorithm;const at=step=>{const earlier=rivalsPacking({...rival,sides:sides.slice(0,step)});return{picture:earlier.picture,density:earlier.frame.density.approx}};const wholeRun={
name,length:count,marks:[],at};return{name,frame,picture:{...pictureOf(placed,side,false),final:true,shelves,wholeRun}}}function bestPacking(side,squares2){return{name:"With hindsight",picture:{...pictureOf(
squares2.map(cornerAndSide),side,false),final:true}}}var cornerAndSide=({x:x2,y,width})=>({x:x2,y,side:width});var splitMoves=(text2="")=>text2.match(/\S+/g)??[];var gameId=({level,seed})=>seed===void 0?
level:`${level}-${seed}`;var known3;function allLevels(){if(!known3){known3=[];for(let level;level=levelAt(known3.length);)known3.push(level)}return known3}var numberOf=level=>allLevels().indexOf(level)+1;var wordsOf=({id})=>WORDS[id];var WORDS={"over-the-edge":{title:"Over the edge",goal:"Send one square that leaves the container as empty as you can.",news:"Your opponent, Dynamic Brick, gives each squ\
are a brick. Each tick on the slider is a brick size.",missed:"The packer found a small brick close by, so the container hardly grew. Which squares need a larger brick than they deserve?",nudge:"Brick\
s come in fixed sizes. Grow your square slowly, and watch for the moment when its brick jumps.",answer:"The arrows beside the slider stop at each tick, and a hair above it. Stop a hair above the last \
tick.",account:"A square that is a hair too large for one brick gets the next size, which has twice the area. It fills barely a third of that brick, and nothing else may use the rest.",closer:"A squar\
e wastes most when it is only just too large for the brick one size smaller.",moral:"This packer works online: it must place each square without seeing what comes next. A video game does the same when\
 it packs small pictures into one large picture as they load.",findings:["brick"],sees:"score"},clones:{title:"Clones",goal:"Send squares of one size. The moment when the container is emptiest is your\
 score.",news:"From here on, the score is hidden until you send.",missed:"The container never got far ahead of your squares. It empties when it jumps, and fills up again afterwards, so try another siz\
e or a longer run.",nudge:"If one square can waste most of its brick, so can all of its clones. Which size wastes most? And after how many squares has the container just jumped?",answer:"Choose a side\
 a hair above a tick, and send at least six squares.",account:"Three kinds of waste add up. Each square fills barely a third of its brick. The packer has just doubled its bricks, and much of the new r\
oom is unused. And the container must be square, although the bricks do not form a square.",findings:["brick","margin"],moral:"Why use so wasteful a packer? Its bricks buy a promise: whatever you send\
, the container stays at least 1/8 full.",draft:{count:"3"},swings:true,sees:"place"},pebble:{title:"The pebble",goal:"Make the container as empty as you can with only two squares.",missed:"Your two s\
quares cover too much of what they were given. Can one of them take up room while adding almost no area?",nudge:"The first square takes the corner for good, however small it is.",answer:"Send the smal\
lest square you can. Then send a large one, a hair above a tick.",account:"Your large square needs a whole empty brick, and the one in the corner has your pebble in it. So the packer leaves that brick\
 almost empty and starts another. However tiny the pebble, this trick ends at about 17.2\u202F% full. Remember that number: you will beat it.",findings:["spoilt","pebble","brick"],sees:"place"},"four-\
thirds":{title:"Hindsight",goal:"Send one square that makes the packer regret its neat block of four. The higher the ratio, the better.",news:"From here on, the place where a square will land is hidde\
n too.",missed:"The packer did almost as well as it could have with hindsight. Look for a square that makes it wish that it had put the four elsewhere.",nudge:"With hindsight, the four small squares c\
ould lie around your square instead of in a block.",answer:"Send a square that is exactly as wide as the block.",account:"The block forces a container of side 4, where 3 would do. Spreading the four s\
quares out would not have helped: then you would stop at once, with side 3 where 2 would do. So you can push every packer to a ratio of 4/3 or more.",findings:["margin"]},"narrow-gap":{title:"A narrow\
 gap",goal:"Send four squares of nearly one size. They are easy to pack. Can you still push the ratio up?",missed:"The packer did about as well as it could have with hindsight. The order matters: make\
 the first three squares leave a gap that is just too small for the fourth.",nudge:"Four such squares belong in a 2 by 2 grid. Can the first three leave a gap that is too narrow for the last?",clue:"M\
ake the first square a little taller than the second. The third then takes the lower step, and the gap above the first has a wall on both sides.",answer:"Send a side a hair above 1, then side 1 twice,\
 and then one that is a little larger than the first.",account:"The packer pushes each square tight against the others, so the last gap has no room to spare. A square that is slightly too large has to\
 start a third row, and the side is about 3 where 2 would do. Leaving some slack, as bricks do, has its point.",findings:["gap"]},"off-the-wall":{title:"Off the wall",goal:"Make the greedy packer's co\
ntainer as empty as you can, with three squares.",missed:"The packer kept your squares close together, with little room between them. Try to make it put a large one away from both walls.",nudge:"A lar\
ge square that touches no wall leaves only thin strips around it. Build a step for it to stand on.",clue:"Your first square makes the step, if it is a little lower than the one in place. Watch a large\
 second square climb onto it. Which third square fits none of the strips?",answer:"Send a side a little below 1, and then side 2 twice.",account:"Your step lures the large square away from the walls, \
and its twin fits in none of the strips around it. A longer form of this trick drives every packer down to about 42.9\u202F% full. In Be the packer you can try to resist it.",moral:"So why not always \
be greedy? Even our computer search has not pushed this packer below 30\u202F% full. But a search can miss things, and we know of no proof that this packer is always safe. Bricks waste more, yet their prom\
ise holds for every sequence.",findings:["gap","margin"]},timing:{title:"Timing",goal:"Push the ratio up with squares of one size. Knowing when to stop is half of the puzzle.",news:"The ratio is taken\
 after your last square. If you go too far, undo.",missed:"When you stopped, the packer's container was not much wider than the best one. Try a size that wastes more of its brick, and stop just after \
a jump.",nudge:"The packer's container grows in jumps, and so does the best one: it must grow after 4, 9, 16 and 25 squares. Look for a moment when only the packer's has jumped.",answer:"Choose a side\
 a hair above a tick, and stop at the 22nd square.",account:"The 22nd square lands at the far end of the packer's space, while a 5 by 5 grid would still hold them all. You choose when to stop, so a pa\
cker has to be ready after every single square.",findings:["farthest"],draft:{count:"5"}},downhill:{title:"Downhill",goal:"Make the container as empty as you can, though no square may be larger than t\
he one before.",missed:"The packer kept your squares close to the corner. Waste the first brick, and then ask how small a square can be and still land far out.",nudge:"A small square adds little area,\
 yet it stretches the container if it lands far out.",answer:"Start a hair above 1. Go down to a hair above 1/2, and then send a hair above 1/4 twice.",account:"The first square has a brick to itself,\
 so the packer doubles its space for the second. Each smaller square takes the near part of what is free, and pushes the next one farther out. The container follows them, while the area hardly grows.",
findings:["brick","farthest"]},"one-sixth":{title:"One sixth",goal:"Waste room with a pattern: each side is the one before, times your factor. For two stars, get below the pebble's 17.2\u202F% full.",
missed:"Some of your squares sat comfortably in their bricks, or near the corner. Look at the ticks: which pattern treats every square as badly as the first?",nudge:"Carry on downhill. Which factor ke\
eps every square a hair too large for a brick?",answer:"Start a hair above the last tick, with the factor 1/2 and a count of 7. Then send the last side once more.",account:"Each square has a quarter o\
f the area of the one before, so together they never add more than a third to the first. Yet they stretch the container until it could hold that first square's area eight times. That makes it 1/6 full\
. The researchers Abrahamsen and Beretta have shown that nothing drives this packer lower.",findings:["farthest","margin"],closer:"Each square should be a hair too large for a brick. When the pattern \
can shrink no further, send its last side once more.",moral:"That is all that can be done to Dynamic Brick. It promises 1/8 full, and you can push it to about 1/6. No packer can promise more than 3/7.",
draft:{factor:"0.8",count:"4"}},"one-half":{title:"One half",goal:"This container cannot grow. Get a square refused, with as little area offered as you can.",missed:"The packer took a lot of area befo\
re it had to refuse, if it refused at all. Look for the smallest two squares that cannot share the container.",nudge:"The refused square counts too. When can two squares not stand side by side?",answer:"\
Their sides must add up to more than 1. The area is least when both are a hair above 1/2.",account:"Two squares a hair above 1/2 do not fit in any arrangement, so no packer can promise to take more th\
an half of the area. Someone who sees all the squares beforehand can always pack that half. The next levels show what it costs not to see them.",findings:["gap"]},"tall-poppies":{title:"Tall poppies",
goal:"Get a square refused by the shelf packer, with as little area offered as you can.",missed:"The packer used its shelves well. What makes a shelf tall, and what fills its length with little area?",
nudge:"A shelf is as high as its tallest square, and a closed shelf is never used again.",answer:"Send a side a hair above 1/4, and then 11 of the smallest squares. Repeat that to the end.",account:"O\
ne tall square on a shelf wastes the room above all the small ones. With more shelves and tinier squares, you could get a refusal from an almost empty container. That is why better packers sort their \
squares into size classes.",findings:["shelf"],repeats:true},"centre-stage":{title:"Centre stage",goal:"This packer uses every gap. Get a square refused, with as little area offered as you can.",missed:"\
The packer kept its free room in one useful piece for too long. Can you make it put a square where it splits that room?",nudge:"A large square in the very middle leaves only narrow strips around it. B\
uild it a pedestal.",answer:"Send a side a hair above 1/4, then exactly 1/4, and then 1/2. What is the smallest square that no longer fits?",account:"This packer takes the lowest place, even if that i\
s on top of a small square in the middle. A square that lands there leaves only narrow strips around it. Using every gap is not enough: a good packer keeps room for what may come.",findings:["gap"],beside:"\
hindsight"},"two-bricks":{title:"Three bricks",goal:"Get a square refused by the brick packer, with only two squares and as little area as you can.",missed:"The packer's bricks held out too long. Find\
 the smallest square that takes the large brick, and then the smallest that has nowhere to go.",nudge:"One square can take all of the large brick. Then only the two small bricks are left.",answer:"Sen\
d a side a hair above 1/2, and then one a hair above 1/4.",account:"A side a hair above 1/4 fits neither small brick, and one a hair above 1/2 needs all of the large one. So the two cannot both be pla\
ced, in either order. Their areas add up to 5/16 of the container. It is proved that this packer refuses nothing below that, so this is its very worst case.",findings:["brick","freeBrick"],beside:"hin\
dsight"},"eleven-32nds":{title:"Eleven thirty-seconds",goal:"Choose one size, and send it until a square is refused. Offer as little area as you can.",news:"The lines mark four shelves, and narrow str\
ips that are kept for tiny squares.",missed:"The packer found room for plenty of area at this size. Try a size that leaves much of each shelf empty.",nudge:"The four main shelves are 1/4 high. Which s\
quares waste the most of that height?",answer:"Squares a hair above 1/8 are just too tall to stand on each other. Send as many as you may.",account:"Each square uses only half of its shelf's height, a\
nd the rest of the container is kept for other sizes, which never come. The 22nd is refused, with a hair over 11/32 of the area offered. This packer promises to take anything up to 11/32, and you have\
 shown that it can promise no more.",findings:["gap"],draft:{count:"100"}},champion:{title:"The champion",goal:"Get a square refused by the best packer that we know, with as little area offered as you\
 can.",missed:"The packer found room for plenty of area. Try equal squares that are slightly too large to stand in a neat row.",nudge:"Which size would fit four times with hindsight, but only three ti\
mes here?",answer:"Send four squares with a side a hair above 1/3.",account:"Three squares a little above 1/3 are placed and the fourth is refused, although a 2 by 2 grid would hold them all. This pac\
ker is proved safe up to 40\u202F%, and no packer can be safe beyond 50\u202F%. The best possible promise lies between the two, and as far as we know nobody has found it.",moral:"Why is this the champ\
ion, when Bottom Left did about as well against you? This packer has a proof that it is safe up to 40\u202F%, whatever comes. We know of none for Bottom Left.",findings:["gap"],beside:"hindsight"},"pe\
bble-again":{title:"The pebble again",goal:"Leave the container as empty as you can with two squares. First try what ruined Dynamic Brick: a pebble, and then a boulder.",missed:"The packer put your sq\
uares snugly together. Try the smallest square first, and then a large one.",nudge:"Once you have tried the pebble, try two squares of nearly one size. Can you make the packer leave a gap between them\
?",answer:"Send a side a hair above the tick near 1.06, and then one a hair above the tick at 1.25.",firstStar:"The trick fails here, so this star is only for trying it. A small square spoils just its\
 own corner of the grid, and the large one goes close by. For more stars you need another idea.",account:"A pebble costs this packer one small cell, where it cost Dynamic Brick a huge brick. What it d\
oes lose is the rounding: each square is given whole cells, and so a gap opens between two that only just need them.",findings:["pebble","block"],beside:"dynamic-brick"},"one-quarter":{title:"One quar\
ter",goal:"Seven squares are in place. Add two that leave the container as empty as you can. Can you reach 25\u202F%?",news:"You see again where your square would land. The sides are larger here, but \
only their proportions matter.",missed:"The packer had a good corner for each square, so the area kept up with the container. Can your first square take that corner from the second?",nudge:"The packer\
 takes the corner with the lowest price. Can you use that corner up, while adding almost no area?",clue:"Even a tiny square spends a whole cell, so let the first one be tiny. Then grow the second slow\
ly, and watch for the container to jump.",answer:"Send the smallest square, and then a side a hair above the tick near 22.6.",account:"The pebble adds almost no area, yet it spends a whole cell in the\
 corner that the next square needed. That square has to stand on top of the cell, and the container grows with it. So a pebble does work here, but only at the right moment.",findings:["pebble","farthe\
st"],draft:{side:"14"},sees:"place"},"last-steps":{title:"The last steps",goal:"Eleven squares are in place. Add three that leave the container as empty as you can. Can you reach 23\u202F%?",news:"You\
r score is the emptiest moment of the whole game, the first eleven squares included.",missed:"The area kept up with the container. Rounding up to whole cells wastes more when the cells are larger. Can\
 you make them merge?",nudge:"When a square sticks out of the grid, the cells merge in pairs. Make that happen first, and then waste the larger cells.",clue:"Let the first square be just large enough \
to make the cells merge. Then do as in the last level: spend a cell with a small square, so that the third is pushed far out.",answer:"Send a side a hair above 24, then one a hair above 4, and then on\
e a hair above 16.",account:"Once the cells have merged, each square is rounded up to cells that are twice as large. Even a small square can then spend a whole one, and the next is pushed far out whil\
e it adds little area.",moral:"Much longer games creep towards 20\u202F% full, but none gets below it. Dynamic Brick could be pushed to 16.7\u202F%. The 20\u202F% is Squarely\u2019s own result, proved with a table checke\
d by computer, though not peer reviewed. Lesson 9 under Learn shows how.",findings:["pebble","farthest"],draft:{side:"14"},sees:"place"}};var starTargets=({stars})=>stars.map(target=>sideValue(target).approx);function written({goal},score,moreDigits=0){return goal==="ratio"?score.toFixed(2+moreDigits):`${(100*score).toFixed(1+moreDigits)}\
\u202F%`}function showNumber(level,number,moreDigits=0){return written(level,number,moreDigits)+(level.goal==="density"?" full":"")}function showScore(level,{score,stars}){if(!score)return level.goal==="refusal"?"All fit":"\u2013";const missed=starTargets(level)[stars];const differs=more=>missed===void 0||written(level,score.approx,
more)!==written(level,missed,more);return showNumber(level,score.approx,[0,1,2,3].find(differs)??4)}var adversary_default="# The adversary\n\n## Squares that leave no choice\n\n- step: 1\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2, 3 x 2, 6, 9 x 2, 18\n- from: 4\n- live: The container is {full} full.\n- \
withhold: live\n- reveal: gaps\n- guess: Almost completely full | The two gaps of each round are too narrow for every later square.\n- guess: About three quarters full\n- guess: About half full | Step on \
by one round, and compare the gaps with the squares.\n- guess: Almost empty | Each round adds gaps, but it adds much more area in squares.\n\nCould a cleverer packer keep a growing container nearly full?\
 Meet the **adversary**, who sees each move before choosing the next square.\n\nIn each round it sends two squares as large as the container, and then one twice that size. This packer tucks the big one \
between the two, on the **diagonal**.\n\nThe picture shows the first round. How full will the container be after many rounds?\n\n### Why\n\nA round triples the side, so the container has 9 parts where it ha\
d 1. Of the 8 new parts, the squares fill 1 + 1 + 4 = 6. The other 2 are gaps, too small for all later squares.\n\nSo all new room is 6 of 8 full, and the container sinks towards **3/4**: first 7/9, the\
n 61/81. That is not bad, but the adversary has one more square.\n\n## The last blow\n\n- step: 2\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2, 3 x 2, 6, $\n- slider: Last side | 4 | 12 | 4.4\n- room: 21\n-\
 draw: before\n- reveal: level\n- plot: How full | full\n- live: Your square stretches the container's side from 9 to {side}, and leaves it {full} full.\n- goal: full <= 0.43\n- if: last < 6.5 | A larger s\
quare would stretch the container more than it fills it.\n- if: last > 6.5 | This square is so large that it fills much of the new room itself.\n- show: 6.78\n\nNow you are the adversary. After two rounds\
, the squares lie within the dashed line. Your last square fits in no gap, so it must go outside, and the container grows.\n\nFind the side that leaves the container emptiest.\n\n### Why\n\nImagine the old \
squares melted down. They would reach the blue line, at about 3/4 of 9. Your square stands beside them, in a strip as tall as the container.\n\nEnlarge it a little, and the room that you add is as full \
as that strip. While your square is below the line, its strip is the emptier part, so the average falls. Above the line, it rises.\n\nSo the worst square just reaches the line. Its side is **the old sid\
e times how full the container was**.\n\n## Count what is left\n\n- step: 101\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2, 3 x 2, 6, 6.75\n- draw: sevenths\n- note: 3.4 | 7.9 | 12\n- note: 10.1 | 5.6 | 9\n-\
 count: Tiles\n- goal: cells = $\n- if: cells > $ | There are more. Add the last square's tiles to those of the old squares.\n- if: cells < $ | There are fewer. The old squares fill only 3/4 of their 16 \
tiles.\n- show: 21\n\nHere is that last blow under a grid of 7 by 7 **tiles**. The old container, dashed, measures 4 by 4 tiles and is about 3/4 full.\n\nHow many of the 49 tiles do all the squares fill, a\
s a whole number?\n\n### Why\n\nThe old squares fill 12 tiles, and the last one fills 9. That is 21 of 49, or **3/7**, which is 42.9 %.\n\nNo packer could place it better. It fits in no gap, and the floor a\
nd the left wall never move, so it must go beside the old squares or on top.\n\n## Is the wall a way out?\n\n- step: 102\n- algorithm: dynamic-greedy\n- game: 0,0 1,0 0,1 2,0\n- option: Not yet placed | 0,2\n\
- option: On the diagonal | 0,2 2,2 6,0\n- option: Along the wall | 0,2 4,0\n- room: 10.5\n- draw: choices\n- live: The container is {full} full.\n- guess: Yes, the diagonal | Try it. The adversary answers\
 with its last blow, and 42.9 % is just 3/7.\n- guess: Yes, the wall | Try it. The container doubles its side at once, and is below 42.9 %.\n- guess: No, neither does\n- show: 0,2 4,0\n\nNow you are the pa\
cker, and have avoided the diagonal: square 4 went along a **wall**, here the floor. The adversary sent that size once more. Next comes square 6, which is twice as large.\n\nTry both places for square 6\
. Does either keep you above 3/7, or 42.9 %?\n\n### Why\n\nA big square must get past the earlier ones, either on the diagonal or along a wall. A place further out only stretches the container more. That \
leaves a packer three plans.\n\n**Always the diagonal** tends to 3/4 full, and the last blow makes that 3/7.\n\n**The wall first, then the diagonal** is 3/4 full too, and meets the same blow.\n\n**The wall \
in any later round** loses at once. Here the squares cover 27 of 64, less than 3/7.\n\nSo **no packer with fixed rules can promise more than 3/7**. The argument does not cover a packer that rolls dice.\n\
\n### The paper's words, and its 2/3\n\nThe paper and the game in Be the packer call the diagonal the centre, and the wall a corner. The paper follows a packer that always chooses the wall, and measures \
only at the end of each round, when the container is fullest. That figure sinks towards 2/3. But a promise must hold after every square, so our game stops much sooner.\n\n## A longer side, too\n\n- step: \
3\n- algorithm: dynamic-greedy\n- sides: $\n- option: Big one last | 1 x 4, 2\n- option: Big one first | 2, 1 x 4\n- dot: 2 | 2 | (2, 2)\n- live: The container's side is {side}.\n- guess: Yes, by leaving roo\
m for the big one | Then the adversary never sends it. Four small squares would have side 3, where 2 was enough.\n- guess: No, the adversary wins either way\n- show: 1 x 4, 2\n\nTry both orders of these f\
ive squares. Side 3 is enough, but with the big one last, this packer needs side 4.\n\nCould a cleverer online packer always find the smallest container?\n\n### Why\n\nThe adversary sends four squares of si\
de 1. If the packer spreads them out to side 3, the adversary stops and has won, since 2 was possible.\n\nOtherwise one of them covers the spot just below and left of the dot, as here. Then comes the bi\
g square, which needs that spot in any container smaller than 4.\n\nSo every packer with fixed rules can be forced to at least **4/3** times the best side.\n\n## What is known, and what is open\n\n- step: 4\
\n- algorithm: $\n- sides: 0.18 x 30\n- option: Brick | brick\n- option: Recursive Shelf | recursive-shelf\n- option: Hybrid Shelf | hybrid-shelf\n- hide: refusal\n- live: It refuses square {squares}. With t\
hat one, they would cover {sent} of the container.\n- goal: refusal > 0.6\n- if: refusal <= 0.6 | Another packer takes more of these squares.\n- right: Hybrid Shelf holds out longest.\n- show: hybrid-shel\
f\n\nBack in the fixed container, three packers get equal squares until they refuse one. You know two. The third, Brian Brubach's **Hybrid Shelf**, came after the paper, and fills several shelves at an \
even pace.\n\nThe picture shows the squares that fitted. You may see room for more, but the rules do not use it.\n\nWhich packer takes the most squares?\n\n### Why\n\nHybrid Shelf also has the best promise th\
at we found. Between the last two rows of each table, nobody knows what is possible.\n\n| Fixed container             | Promise |\n| --------------------------- | ------- |\n| Brick                       \
| 5/16    |\n| Recursive Shelf, mended     | 11/32   |\n| Hybrid Shelf                | 2/5     |\n| No packer can beat          | 1/2     |\n\n| Growing container              | How full | Times the best \
side |\n| ------------------------------ | -------- | ------------------- |\n| Dynamic Brick                  | 1/8      | 2\u221A2                 |\n| Dynamic Staircase, in lesson 9 | 1/5      | \u221A5         \
         |\n| No fixed rules can beat        | 3/7      | 4/3                 |\n\n### Other results\n\nIn a fixed container, Han, Iwama and Zhang reached 1/3, and Brubach's first packer 3/8. For Dynamic B\
rick, Abrahamsen and Beretta report at most 6 times the best area, and so \u221A6 times the best side.\n\n## Strike the last blow\n\n- step: 5\n- algorithm: dynamic-greedy\n- sides: 1 x 3, 2\n- start: 1.2\n- targe\
t: 7/16\n- most: 1\n- draw: before\n- live: The container is {full} full.\n- hint: The worst side is the old side times how full the container was. Work that out as a fraction.\n- show: 7/3\n\nBefore your sq\
uare, this container has side 3 and is 7/9 full. The worst square leaves it exactly 7/16 full, which is 43.75 %.\n\nFind that square. No decimal is exact enough, so type a fraction.\n\n### Why\n\n7/9 of 3 i\
s 7/3, the only side that gets there. More rounds before the blow would bring 7/16 down towards 3/7. You can face this adversary yourself in Be the packer.\n";var bricks_default="# Bricks and 5/16\n\n## A shape that survives halving\n\n- step: 1\n- algorithm: brick\n- sides: 0.33, 0.23, 0.2, 0.16, 0.11, 0.3, 0.08, 0.15, 0.05\n- withhold: outlines\n- guess: A square\
 | Halve a square, and you get two long rectangles.\n- guess: Twice as long as wide | Halve that, and you get two squares.\n- guess: Like a sheet of A4 paper\n\nHere is a simpler way to pack. Each square \
gets a hatched rectangle of its own, which the packer makes by halving a larger one, again and again.\n\nThat works best if the halves have the same shape as the whole. Which shape does that?\n\n### Why\n\n\
The long side of such a sheet is \u221A2 times its short side, about 1.4 times. We call a rectangle of this shape a **brick**. Halve a brick, and you get two smaller bricks.\n\nA square takes the smallest em\
pty brick that holds it, and halves that for as long as it still fits.\n\n## The leftovers\n\n- step: 101\n- algorithm: brick\n- sides: 0.04 x 3, 0.06, 0.04 x 2, 0.08, 0.04\n- regions: D1\n- view: 0 | 0.74 | \
0.36 | 0.26\n- from: 1\n- guess: Never more than one\n- guess: Sometimes two | Step through again, and look for two dashed bricks of the same size.\n- guess: More and more | Step through again. Each squar\
e uses up a leftover before it makes new ones.\n\nEach halving leaves one half empty. That is a **free brick**, drawn dashed. Here is one brick, named D1, close up. Step through the squares with the arr\
ows under the picture.\n\nHow many free bricks of the same size does it hold at once?\n\n### Why\n\nThe packer halves a brick only when no smaller free brick will do. So inside D1, or any brick that it star\
ts with, it never makes a second free brick of one size.\n\nEach size is half the one before, so all smaller leftovers together are less than the next larger brick. Little room is lost this way.\n\n## How\
 much of a brick is wasted?\n\n- step: 2\n- algorithm: brick\n- sides: $\n- slider: Side | 1/4 | 0.7 | 0.45\n- draw: bricks\n- hide: outlines\n- plot: Share of its brick | squaresInBricks\n- live: The square f\
ills {squaresInBricks} of its brick.\n- goal: squaresInBricks <= 0.37\n- if: squaresInBricks > 0.6 | That is a snug fit. What happens when the square grows a little too large for this brick?\n- if: squar\
esInBricks > 0.37 | A square can fill less of its brick than that.\n- show: 1/2+eps\n\nThe rest of a square's brick is lost, since no other square may use it.\n\nFind a side that fills as little of its bri\
ck as possible.\n\n### Why\n\nAt best a square is as wide as its brick, and fills 1/\u221A2 of it, or 70.7 %. A hair larger, it needs a brick of twice the area, and so fills half as much.\n\nThat is the worst ca\
se: every square fills more than **1/(2\u221A2)** of its brick, or 35.4 %.\n\n## Two decoys\n\n- step: 3\n- algorithm: brick\n- sides: $, 0.65\n- slider: Side of square 1 | 0.1 | 0.35 | 0.2\n- regions: B, D\n- live\
: Together they would cover {sent} of the container.\n- goal: refused = 1\n- if: refused = 0 | Both squares still fit. Make square 1 larger.\n- show: 0.26\n\nThis container is divided into the big brick B \
and two small ones, D1 and D2. Square 2 needs all of B.\n\nChange square 1 so that square 2 is refused.\n\n### Why\n\nOne square in B spoils it for every side above 1/2. So the packer tries D1 and D2 first,\
 and cuts B only when it must. Above side 1/4, it must.\n\nJanuszewski and Lassak proved in 1997 that this packer can promise **5/16**. That is a little less than 11/32, but the rule is far simpler.\n\n##\
 Show that 5/16 is the limit\n\n- step: 4\n- algorithm: brick\n- start: 0.2, 0.6\n- target: 0.32\n- most: 2\n- regions: B, D\n- live: Your squares would cover {sent} of the container.\n- hint: First send the s\
mallest square that D1 cannot take. Then send the smallest that needs all of B.\n- show: 0.251, 0.501\n\nThe promise of 5/16 is 31.3 % of the container. Could this packer promise more?\n\nMake it refuse on\
e of 2 squares that together cover at most 32.0 %.\n\n### Why\n\nA side just above 1/4 cuts B, and one just above 1/2 needs it whole. Their areas come as close as you like to 1/16 + 1/4 = 5/16, so this pa\
cker can promise no more.\n";var buffers_default="# Small squares\n\n## Room for the tiniest\n\n- step: 1\n- algorithm: recursive-shelf\n- sides: 0.2, 0.1 x 3, 0.05 x 7, 0.15, 0.025 x 15, 0.09 x 2, 0.05 x 8, 0.14\n- regions: M\n- from: 1\
\n- draw: main\n- guess: Give each class a long shelf of its own | Each class does get its own shelves, as in lesson 2. But if they were long, a single speck could claim one, and no second speck might e\
ver come.\n- guess: Stand them all in one row | A row of tiny squares would leave nearly all of the shelf's height empty.\n- guess: Stack each class in a narrow column\n\nRecursive Shelf has four shelves \
for small squares, M1 to M4. They are tinted here, and form its **main area**. They are the right height for class 2. But there are endlessly many smaller classes, and each wants to keep to itself.\n\nW\
hat is the thriftiest way to fit those in?\n\n### Why\n\nA smaller class cuts a **column** off the shelf, just wide enough for its squares, and fills it upwards like a shelf on end. Then it cuts the next.\
 Shelves within shelves: that is what \u201Crecursive\u201D means here.\n\nA few squares went above the bottom shelf instead. You will soon see why.\n\n## A column falls short\n\n- step: 101\n- algorithm: recursive-sh\
elf\n- sides: $ x 7\n- slider: Side | 1/16 | 1/8 | 0.1\n- view: 0 | 0 | 1/8 | 1/4\n- draw: debt, firstColumn\n- hide: labels\n- plot: How full | columnFull\n- live: Squares fill {columnFull} of the column.\n-\
 goal: columnFull <= 0.4\n- if: columnFull >= 1/2 | This column is at least half full. Try another side.\n- if: columnFull < 1/2 | Now it is less than half full, and it can get lower still.\n- show: 1/16\
+eps\n\nHere is one column of class 3, close up. We want every column at least half full, as if the squares filled all of it left of the dashed line. Any area that it lacks is its **debt**, in orange st\
ripes.\n\nFind the side at which the squares fill the least of the column.\n\n### Why\n\nJust above 1/16, four squares would fill half of the column, but only three fit.\n\nSo at worst, a finished column owes\
 the area of **one such square**.\n\n## Somebody has to pay\n\n- step: 102\n- algorithm: recursive-shelf\n- sides: 1/16+eps x 15\n- view: 0 | 0 | 0.52 | 0.39\n- draw: debt\n- reveal: credit, payments\n- guess: \
From the squares above the shelf\n- guess: From the tops of the columns | No square of this class fits there.\n- guess: From the right halves of the columns | Those are empty, so there is no area to cou\
nt.\n\nThree columns are finished, and each owes one square. We still want to count the used part of the shelf as half full.\n\nWhere can the missing area come from?\n\n### Why\n\nThe strip above the shelf is\
 a **buffer**. It is no part of the main area, so nobody has counted its squares yet. Their area is **credit**, and one square of credit pays for one column.\n\nSo as soon as a new column has its first \
square, the packer sends the next one to the buffer. It skips that only when it has enough credit already.\n\n## Pay first\n\n- step: 2\n- algorithm: recursive-shelf\n- sides: $ x 12\n- slider: Side | 1/32 |\
 1/8 | 0.07\n- regions: B1, A\n- view: 0 | 0 | 0.52 | 0.51\n- draw: debt, credit\n- reveal: headStart\n- bar: Debt of the columns | debt | 0.05\n- bar: Credit in the buffers | credit | 0.05\n- live: The debt\
 uses up {debtOverCredit} of the credit.\n- goal: debtOverCredit >= 0.9\n- if: last <= 1/16 | Some credit is still unused. These squares pay into A. Try those that pay into B1.\n- if: last > 1/16 | Some \
credit is still unused. Which squares left a column with the most debt?\n- show: 1/16+eps\n\nThe buffer that you just met is named **B1**, and serves class 3. Smaller classes begin in another, named **A*\
*.\n\nThe packer sends the very first squares to a buffer, before any column exists. Is that too careful?\n\nFind a side at which the debt uses up at least 90 % of the credit.\n\n### Why\n\nJust above 1/16, e\
very bit of credit is needed. The newest column owes most: with one square in it, it lacks three, and no more squares of its class may ever come.\n\nSo class 3 begins with a **head start** of three squa\
res in the buffer. Only one column of a class is unfinished at a time, so the same three serve each new column in turn.\n\n## Scraps pay too\n\n- step: 103\n- algorithm: recursive-shelf\n- sides: 0.22 x 4, \
0.08 x 15\n- regions: M1, M2, B1\n- view: 0 | 0 | 1 | 0.51\n- from: 8\n- draw: credit\n- reveal: firstEnd\n- goal: squares = 12\n- if: squares < 12 | So far, all credit is in the buffer B1. Step further.\n- i\
f: squares > 12 | It has happened already. Step back to the first such square.\n- show: 12\n\nThe buffers should stay short, since large squares may need the room. So the packer looks for other places to\
 pay from. Step through the squares with the arrows under the picture.\n\nStop at the first square that pays from outside the buffer B1.\n\n### Why\n\nThe bottom shelf has closed, and its end was too narrow\
 for a column. Nobody counts that end, so a square there is pure credit.\n\nSuch a scrap is an **end buffer**. The packer uses it before the other buffers.\n\n## Keeping the books\n\n- step: 3\n- algorithm: \
recursive-shelf\n- sides: 0.22 x 4, 0.08 x 24\n- regions: M, B1\n- from: 8\n- draw: debt, credit\n- bar: Debt now | debt | 0.06\n- bar: Credit wanted | wantedCredit | 0.06\n- bar: Credit | credit | 0.06\n- go\
al: squares = 11\n- if: squares < 11 | So far there is as much credit as the packer wants. Step further.\n- if: squares > 11 | It has happened already. Step back, and compare the last two bars.\n- show: \
11\n\nThe packer cannot know how small the next squares will be, so it **wants** more credit than today's debt. It wants the head start, and one of the smallest squares for each column.\n\nStep on, and st\
op where the credit first falls short of that.\n\n### Why\n\nSquare 11 has opened a second column, so the packer wants more. Step once more: square 12 goes to a buffer, and pays.\n\nThat is the rule: **when\
 a new column leaves the credit short, the next square pays**. So the real debt never catches up.\n\n### The same in the paper's symbols\n\nThe paper keeps simpler books than these true areas. It measures\
 an area by how long a row it makes of squares with side 1/16, so the head start is 3/16.\n\nIt calls what the columns may owe **\u03BC**, the credit in the buffers **\u03B2**, and that in the ends **\u03B5**. Once cl\
ass 3 has a column, the packer keeps \u03B2 + \u03B5 \u2265 \u03BC + 3/16.\n\n## Where does it land?\n\n- step: 4\n- algorithm: recursive-shelf\n- sides: 0.08 x 7\n- next: 0.08\n- regions: B1, A\n- view: 0 | 0 | 0.52 | 0.51\n- dra\
w: debt, credit\n- bar: Debt now | debt | 0.025\n- bar: Credit wanted | wantedCredit | 0.025\n- bar: Credit | credit | 0.025\n- spot: On square 7 | 1/8 | 0.08 | There is room, but not enough credit. It co\
vers the debt now, but is less than the packer wants.\n- spot: In a new column | 1/4 | 0 | A class opens a new column only when its last one is full.\n- spot: In B1 | 0.24 | 1/4\n- spot: In A | 0 | 3/8 |\
 The buffer A is for class 4 and smaller, and this square is in class 3.\n\nThe three blue squares were credit enough for the first column. Now square 7 has opened a second.\n\nOne more square of that siz\
e arrives. Where does it go?\n\n### Why\n\nWith two columns, the packer wants a little more credit than it has. So this square goes to the buffer, and pays.\n";var ceiling_default="# Large and medium squares\n\n## A corner for the large one\n\n- step: 1\n- algorithm: recursive-shelf\n- sides: 0.2, 0.14, 0.1 x 2, $\n- slider: Side of the last square | 0.3 | 0.7 | 0.\
53\n- goal: class = 1\n- if: class = 0 | It is still in the top right corner. Make it smaller.\n- show: 0.45\n- note: 0.75 | 0.9 | large\n- note: 0.15 | 0.94 | medium\n- note: 0.7 | 0.06 | small\n\nThis playg\
round is built on a research paper by S\xE1ndor Fekete and Hella-Franziska Hoffmann, which we call **the paper**. Its packer, Recursive Shelf, starts each kind of square far from the others.\n\nChange the \
last square until the packer sends it somewhere else.\n\n### Why\n\nA **large** square is one of class 0, with a side above 1/2. It takes the top right corner. One place is enough, since two large squares\
 never fit.\n\nA **medium** square is one of class 1, with a side above 1/4. It starts at the top left. All other classes are **small**, and start at the bottom.\n\n## Along the ceiling, down the wall\n\n- \
step: 2\n- algorithm: recursive-shelf\n- sides: $ x 6\n- slider: Side | 1/4 | 1/2 | 0.3\n- plot: Area sent | refusal\n- live: With the refused square, they would cover {sent} of the container.\n- goal: refu\
sal <= 0.39\n- if: refusal > 0.39 | Another side length gets a square refused with less area.\n- show: 1/4+eps\n\nMedium squares run along the top edge. When that is full, they go down the right edge. Thi\
s rule is called **Ceiling Packing**. Here it gets equal squares until it refuses one.\n\nWhich side length makes that happen with the least area?\n\n### Why\n\nThe worst side is just above 1/4, because fou\
r of them just fail to fit in a row. Five squares find a place, and the sixth is refused.\n\nEach of the six covers a little more than 1/16 of the container, which makes **3/8** in all.\n\n## Can a mixtur\
e do worse?\n\n- step: 3\n- algorithm: recursive-shelf\n- sides: 0.27, $, 0.42, 0.3, 0.3\n- slider: Side of square 2 | 1/4 | 1/2 | 0.34\n- draw: strips\n- reveal: outside\n- hide: labels\n- bar: Bare part of t\
he strips | bare | 0.4\n- bar: Area sent outside them | outside | 0.4\n- goal: bare >= 0.121\n- if: last > 0 | You can leave more of the strips bare than that.\n- right: That is the limit.\n- show: 0.312\n\n\
The two dashed strips together make 3/8 of the container. The squares leave some of that **bare**, in orange stripes, but they also stick out of the strips. To get a refusal with less than 3/8, you mu\
st leave more bare than you send outside.\n\nLeave as much bare as you can. Does the first bar overtake the second?\n\n### Why\n\nIt never does. Medium squares are thicker than a strip, so only two places c\
an stay bare.\n\n**At the bottom**, the gap is too short for the refused square. So that square has more area than the gap.\n\n**Near the top right corner**, only big squares leave a gap: a wide one misse\
s the top row, or a deep one pushes the next down. What they have outside the strips, in blue stripes, is more than that gap.\n\nThis is how the paper proves that medium squares alone are safe up to an \
area of **3/8**.\n\n## Where does it land?\n\n- step: 4\n- algorithm: recursive-shelf\n- sides: 0.3, 0.42, 0.26\n- next: 0.35\n- hide: places\n- spot: Under square 1 | 0 | 0.35 | A second row would reach into \
the lower left, which small squares need.\n- spot: Up against square 3 | 0.65 | 0.39 | It is wider than square 3, so there it would overlap square 2.\n- spot: Up against square 2 | 0.65 | 0.23\n- spot: O\
n the floor | 0.65 | 0 | The right edge fills from the top, to stay clear of small squares.\n\nThe top edge is nearly full, and the next square has side 0.35. Choose a letter, below or on the picture, t\
o see it there.\n\nWhere does Ceiling Packing put it?\n\n### Why\n\nIt goes down the right edge, as high as it can. So it hangs from the deepest square above it, which need not be the last in the row.\n";var collisions_default="# 11/32, and a gap\n\n## Where the number comes from\n\n- step: 1\n- algorithm: recursive-shelf\n- sides: $ x 22\n- slider: Side | 1/8 | 1/4 | 0.15\n- regions: B, A\n- draw: chessboard,\
 counted\n- note: 7/16 | 3/16 | 7\n- note: 13/16 | 7/16 | 3\n- note: 9/16 | 11/16 | 5\n- note: 7/16 | 15/16 | 7\n- note: 15/16 | 3/16 | end\n- note: 9/16 | 7/16 | end\n- note: 3/16 | 11/16 | end\n- live: All \
{squares} squares, with the refused one, would cover about {tileArea} tiles.\n- goal: tileArea <= 22.1\n- if: tileArea < 24 | That is close. Go a little further.\n- if: tileArea >= 24 | Another side gets\
 a square refused with fewer tiles.\n- show: 1/8+eps\n\nThink of the container as a chessboard of 64 **tiles**. The four shelves for small squares are tinted. They take what the buffers, A and B1 to B4, \
leave free. Buffers and the shelves' short ends may stay empty, so we do not count them.\n\nGet one of these equal squares refused, with as few tiles as you can.\n\n### Why\n\nEach square covers a hair more\
 than one tile, and together they fill the lower half of every shelf: 7 + 3 + 5 + 7 = 22. The top shelf loses no end, because the refused square counts too, and is wider than the gap there.\n\nColumns a\
nd buffers make smaller squares count as half full too. So small squares run out of room only with more than **22 tiles of 64**, which is **11/32**.\n\n## Three kinds of collision\n\n- step: 2\n- algorithm\
: recursive-shelf\n- sides: $\n- option: Large, medium | 0.26 x 2, 0.51\n- option: Large, small | 0.13 x 7, 0.23, 0.53\n- option: Medium, small | 0.13 x 14, 0.3 x 3\n- draw: chessboard\n- live: With the ref\
used square, they would cover {tileArea} tiles.\n- guess: Yes, one comes before 22 tiles | Look at each of the three, and read its number of tiles.\n- guess: No, all three come later\n\nLarge squares (sid\
e above 1/2), medium ones (above 1/4) and small ones each follow their own rule. When a square's place is already taken by another kind, it is refused. That is a **collision**.\n\nLook at all three kind\
s. Does one of them come before 22 tiles?\n\n### Why\n\nThree examples prove nothing, of course. The paper argues that **every** collision comes too late to matter.\n\nOn the next pages you can count why, w\
ith squares at the very bottom of their classes.\n\n## A large square meets medium ones\n\n- step: 101\n- algorithm: recursive-shelf\n- sides: 1/4+eps x 2, 1/2+eps\n- draw: chessboard\n- note: 1/16 | 15/16 | \
4\n- note: 5/16 | 15/16 | 4\n- note: 11/16 | 15/16 | 16\n- count: Tiles\n- goal: tiles = $\n- if: tiles > $ | There are more. The crossed-out square counts too.\n- if: tiles < $ | There are fewer. Count onl\
y the tiles under the three squares.\n- show: 24\n\nThese are the smallest medium squares that reach the corner of the smallest large square. They overlap it by a hair, so it is refused.\n\nHow many tiles \
do the three squares cover?\n\n### Why\n\nThe large square covers 16 tiles, and the row that reaches it covers 8. A larger large square needs a shorter row, but adds more than it saves.\n\nSo this collision\
 takes more than **24 tiles**, well over 22.\n\n## A large square meets small ones\n\n- step: 102\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 7, 1/4, 1/2+eps\n- draw: chessboard\n- note: 7/16 | 3/16 | 7\
\n- note: 11/16 | 15/16 | 16\n- count: Tiles\n- goal: bottomTiles = $\n- if: bottomTiles > $ | There are more. Count along the floor.\n- if: bottomTiles < $ | There are fewer. Count only the squares that s\
tand on the floor.\n- show: 7\n\nSquare 8 is in the way of the large square, which covers 16 tiles. But a small square gets to that shelf only after the bottom shelf has closed.\n\nHow many tiles did it ta\
ke to close the bottom shelf?\n\n### Why\n\nA closed bottom shelf always counts for 7 tiles. With the large square that makes 7 + 16 = **23 tiles**, even without square 8.\n\nThat is more than 22 again.\n\n##\
 Medium squares meet small ones\n\n- step: 103\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 16, 1/4+eps x 2\n- draw: chessboard, halves\n- note: 1/16 | 11/16 | 14\n- note: 1/16 | 7/16 | 10\n- count: Tile\
s\n- goal: upperTiles = $\n- if: upperTiles > $ | There are more. The crossed-out square counts too.\n- if: upperTiles < $ | There are fewer. Count only above the dashed line.\n- show: 14\n\nMedium squares \
come from the left, and small ones from the right. Small squares reach the upper half only after they have used the two lower shelves, which count for 7 + 3 = 10 tiles.\n\nHow many tiles do the squares \
cover in the upper half?\n\n### Why\n\nThe squares meet on a stretch 7 tiles long. Each step along it holds 2 tiles, whether one medium square covers them or two small ones.\n\nSo this tidy meeting takes 10\
 + 14 = **24 tiles**. Could an untidy one take fewer?\n\n## An awkward meeting\n\n- step: 104\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 12, 0.1251, 1/8+eps x 2, 1/4+eps x 2\n- draw: chessboard, halve\
s\n- reveal: missingTile\n- count: Tiles\n- goal: upperTiles = $\n- if: upperTiles > $ | There are more. The crossed-out square counts too.\n- if: upperTiles < $ | There are fewer. Look under the square th\
at is in the way.\n- show: 13\n\nThis time the top shelf has run ahead of the one below it. The medium squares bump into square 15, which has no partner beneath it.\n\nHow many tiles do the squares cover i\
n the upper half now?\n\n### Why\n\nLeft of the meeting, medium squares fill 2 tiles a step. Right of it, so do the two shelves, which are filled in turn. Only the step where they meet can fall short, and\
 one step has just 2 tiles to lose.\n\nHere it lost 1, and a nearly empty column there would lose both. The paper checks that no other meeting is worse. With the lower half, that leaves 10 + 12 = **22 t\
iles**.\n\n## Putting it together\n\n- step: 105\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 22\n- draw: chessboard\n- reveal: counted\n- count: Tiles\n- goal: tiles = $\n- if: tiles > $ | It can promise m\
ore. A refusal takes **more than** the number in its row, so that number itself is still safe.\n- if: tiles < $ | Some squares are refused before that. A promise must hold in the worst row.\n- show: 22\n\
\nHere are the ways to be refused, and the area that each takes, with the refused square.\n\n| What goes wrong             | Tiles        |\n| --------------------------- | ------------ |\n| Two large squa\
res meet      | more than 32 |\n| Medium ones run out of room | more than 24 |\n| Small ones run out of room  | more than 22 |\n| Large meets medium          | more than 24 |\n| Large meets small         \
  | more than 23 |\n| Medium meets small          | more than 22 |\n\nBy this table, how many of the 64 tiles can the packer promise?\n\n### Why\n\nThe worst row decides, and 22 of 64 is **11/32**. Here is t\
he whole argument once more.\n\n**Half full.** Size classes keep each shelf half full, and buffers pay for what the columns lack.\n\n**22 tiles.** Without their ends, the four tinted shelves measure 44 ti\
les. So small squares run out of room only after half of that.\n\n**Nothing comes sooner.** Large and medium squares start far from the small ones, so a collision takes at least as much. The paper has f\
urther cases, for the buffers and the right edge.\n\nThat is the paper's argument. The next page finds a gap in it, and mends it.\n\n## A gap in the printed rule\n\n- step: 3\n- algorithm: $\n- sides: 0.00819\
 x 31, 0.14031, 0.0157 x 16, 0.12504 x 16, 0.0627 x 17\n- option: As printed | recursive-shelf-printed\n- option: Mended | recursive-shelf\n- reveal: firstEnd\n- live: Squares refused: {refused}.\n- guess:\
 Nothing, as it is only one sequence | A promise is about every sequence, so a single one can break it.\n- guess: The printed rules, as we read them, miss 11/32\n- guess: The mended rules always keep 11\
/32 | They pack this sequence, but that says nothing about all others. That takes a proof.\n\nThese 81 squares cover slightly **less** than 22 tiles, so all of them should fit. Try the rules as the pape\
r prints them, and with two rules that we mended.\n\nWhat does this sequence prove?\n\n### Why\n\nThe outlined strip at the bottom right is an end buffer. It is a hair too narrow for the squares of class 3.\
 The printed rules count the area beside it twice: once when the buffer opens, and again for each square that is too wide. The mended rules open it with no credit.\n\n**11/32 is proved here for the mend\
ed rules.** The proof is not peer reviewed. The authors have not confirmed it, and we may have misread their rules.\n\n### Why tests were not enough\n\nOur first repair sent a square that is too wide to a\
nother buffer. It passed a search of over 100 million sequences, and it is wrong: it refuses the last of 6,511 carefully chosen squares. To see that, choose the preset \u201CWhere our first repair fails\u201D i\
n Compare.\n\n## Cause a collision\n\n- step: 4\n- algorithm: recursive-shelf\n- sides: 1/8+eps x 12\n- start: 0.6\n- target: 0.38\n- most: 3\n- draw: chessboard\n- live: All squares would cover {sent} of the co\
ntainer.\n- hint: A large square costs 16 tiles, which is too much. Medium ones run along the top, towards square 12. Which are the smallest that reach it?\n- show: 0.251 x 3\n\nTwelve small squares are i\
n place, and cover 12 tiles.\n\nAdd at most 3 squares, so that one is refused while all cover at most 38.0 % of the container. That is a little over 24 tiles.\n\n### Why\n\nMedium and small squares met in t\
he upper half. Even this cheap collision needs more than 22 tiles.\n";var growing_default="# The growing container\n\n## Never say no\n\n- step: 1\n- algorithm: dynamic-brick\n- sides: 0.9, 0.4, 0.6, 1.3, 0.8, 0.5, 1.9, 1.1\n- from: 1\n- live: The container is {full} full.\n- gu\
ess: Add a copy of the brick beside it\n- guess: Squeeze it in above square 1 | That gap belongs to square 1, and a larger square would not fit in it anyway.\n- guess: Move square 1 | A square never mov\
es again.\n\nFrom now on, no square may be refused. Instead the container grows from its corner, just enough to hold all squares. So a **promise** now says something new: \u201CWhatever you send, my containe\
r is always at least this **full**.\u201D\n\nSquare 1 has taken the only brick. What should the packer do with square 2?\n\n### Why\n\nTwo equal bricks side by side make one larger brick. So whenever no free bri\
ck is large enough, the **largest brick** doubles. This packer is the paper's **Dynamic Brick**.\n\nHow empty can its container get? Room is lost in three ways, and you can measure each.\n\n## First loss:\
 squares in their bricks\n\n- step: 2\n- algorithm: dynamic-brick\n- sides: $ x 9\n- slider: Side | 1 | 2 | 1.3\n- draw: bricks\n- bar: Squares in their bricks | squaresInBricks\n- goal: squaresInBricks <= 0.\
37\n- if: squaresInBricks > 0.37 | The bar can get shorter. Look for a side that is just too large for a smaller brick.\n- show: 1+eps\n\nEach square sits in a tinted brick. The bar shows how much of thos\
e bricks the squares fill.\n\nMake the bar as short as you can.\n\n### Why\n\nThe bar never falls below its mark. Each square fills more than **1/(2\u221A2)** of its brick, or it would have been given half that \
brick.\n\n## Second loss: free bricks\n\n- step: 3\n- algorithm: dynamic-brick\n- sides: 1.05 x 33\n- from: 8\n- draw: bricks, largest\n- bar: Squares in their bricks | squaresInBricks\n- bar: Bricks in the lar\
gest | bricksInLargest\n- goal: bricksInLargest <= 0.57\n- if: bricksInLargest > 0.95 | Nearly every brick is taken. What will the next square do to the bar?\n- if: bricksInLargest > 0.57 | The second ba\
r gets shorter than that. Watch for a doubling.\n- show: 17\n\nThe second bar shows how much of the largest brick is taken by tinted bricks. Step through the squares with the arrows under the picture.\n\nS\
top where the second bar has dropped to nearly half.\n\n### Why\n\nJust after a doubling, the new half is nearly empty. But the old half is full, so the bar stays above its mark at **1/2**.\n\n## Gaps in th\
e old half\n\n- step: 101\n- algorithm: dynamic-brick\n- sides: 1.05 x 3, $, 1.05\n- slider: Side of square 4 | 0.1 | 1 | 0.6\n- draw: bricks, largest, oldGaps\n- bar: Bricks in the largest | bricksInLargest\
\n- goal: bricksInLargest <= 0.503\n- if: bricksInLargest > 0.503 | The blue gaps can get larger, and the bar shorter.\n- right: That is the limit.\n- show: 0.11\n\nThe old half need not be full. Here it is\
 the lower half, and square 4 has left blue gaps in it. Square 5 fits none of them, so the largest brick has doubled.\n\nMake the gaps as large as you can. Does the bar fall below 1/2?\n\n### Why\n\nIt neve\
r does. Each gap is a free brick too small for square 5, and there is at most one of each size. Together they are smaller than the brick of square 5.\n\nThat one brick in the new half makes up for all g\
aps in the old half. So **more than 1/2** is always taken.\n\nA huge square may cause many doublings in a row. Its brick is then the whole of the last new half, which is 1/2 by itself.\n\n## Third loss: a\
 brick is no square\n\n- step: 4\n- algorithm: dynamic-brick\n- sides: $ x 33\n- slider: Side | 1 | 2 | 1.2\n- draw: around\n- bar: Squares in their bricks | squaresInBricks\n- bar: Bricks in the largest | br\
icksInLargest\n- bar: Largest in its square | largestInSquare\n- bar: All three multiplied | product\n- live: The container itself may be smaller, and is {full} full.\n- goal: product <= 0.135\n- if: produ\
ct > 0.135 | The last bar can get shorter. Which of the three can you still change?\n- show: 1+eps\n\nAt worst, the container is the orange square around the largest brick. The third bar shows how much o\
f it the brick covers, and the last how much the squares fill.\n\nMake all three losses strike at once. How short can the last bar get?\n\n### Why\n\nA brick always covers 1/\u221A2 of its square. Multiply the t\
hree marks, and the roots cancel:\n\n1/(2\u221A2) \xB7 1/2 \xB7 1/\u221A2 = **1/8**.\n\nThe container is never larger than the orange square. So whatever squares arrive, Dynamic Brick keeps it **at least 1/8 full**.\n\n## \
From area to side\n\n- step: 5\n- algorithm: dynamic-brick\n- sides: $ x 9\n- slider: Side | 1 | 2 | 1.1\n- draw: around\n- live: The container's side is {side}, and it is {full} full.\n- guess: 8 times | A s\
quare with 8 times the side has 64 times the area.\n- guess: 4 times | A square with 4 times the side has 16 times the area.\n- guess: About 2.8 times\n\nThe container has at most 8 times the area of its \
squares. Even a perfect packing needs their area once.\n\nSo at most how many times longer is the container's side than in a perfect packing?\n\n### Why\n\nArea grows with the square of the side, so the fac\
tor is \u221A8 = **2\u221A2**. Such a factor is called a competitive ratio.\n\nThe proof measured the outer square, and the real container is often smaller. Abrahamsen and Beretta (2021) report that its area is a\
t most 6 times the best possible. The worst squares that we know leave it about **1/6** full, and we promise 1/8.\n\n## Get close to 1/6\n\n- step: 6\n- algorithm: dynamic-brick\n- start: 1, 1\n- target: 0.1\
8\n- most: 2\n- live: The container is {full} full.\n- hint: Spend almost no area on taking the corner. Then send a square just too large for a brick, such as one a little above 1.\n- show: 0.01, 1.01\n\nA \
container that is 1/6 full is 16.7 % full. You can get close to that very quickly.\n\nWith at most 2 squares, leave the container at most 18.0 % full.\n\n### Why\n\nA pebble blocks one half of the largest b\
rick. The boulder must go in the other half, and fills little more than a third of that.\n";var online_default="# Online against offline\n\n## No looking ahead\n\n- step: 1\n- algorithm: $\n- sides: 0.26, 0.1, 0.06 x 10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 16, 0.28\n- option: As they come | next-fi\
t-shelf\n- option: Largest first | moon-moser\n- live: Squares refused: {refused}.\n- goal: refused = 0\n- if: refused > 0 | In this order a square is refused.\n- right: Sorted, every square fits.\n- show: \
moon-moser\n\nSquares arrive one by one, and a **packer** must put each into a box, the **container**. A square never moves again. In the first game the container grew, but until lesson 7 its size is **\
fixed**.\n\nThis packer fills a row, called a **shelf**, and then starts the next on top. It never goes back to the hatched room in a finished shelf. So by its rule the last square had no place, and it \
had to **refuse** it.\n\nCan the same squares fit in another order?\n\n### Why\n\nThe rule and the squares were the same both times. Only the order changed.\n\nTo sort the squares, you must see them all in ad\
vance. That is packing **offline**. An **online** packer must place each square before it sees the next. These lessons ask how well that can be done.\n\n## Where did the room go?\n\n- step: 101\n- algorith\
m: next-fit-shelf\n- sides: 0.26, 0.1, 0.06 x 10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 16, 0.28\n- live: All squares together would cover {sent} of the container.\n- guess: Between the squares of a shelf \
| Look again: the squares of a shelf touch each other.\n- guess: Above the low squares\n- guess: Nowhere, as the container is full | Less than half of it is covered.\n- reveal: shelves\n\nHere are the squa\
res as they came. Their area is far less than the container's, and still one is refused.\n\nWhere is most of the room lost?\n\n### Why\n\nA shelf is as high as its tallest square. So one tall square in a ro\
w of low ones wastes nearly the whole shelf.\n\nSorting keeps the tall squares together. An online packer needs another way to do that.\n\n## What a packer can promise\n\n- step: 102\n- algorithm: next-fit-s\
helf\n- sides: 0.26, 0.1, 0.06 x 10, 0.27, 0.05 x 14, 0.25, 0.08, 0.04 x 16, 0.28\n- live: With the refused square, these would cover {sent} of the container.\n- guess: Yes, as most of the squares fitted\
 | A promise allows no refusal at all. These squares cover less than half, and one was refused.\n- guess: Perhaps, as this is only one example | A promise is about all squares in any order, so one exam\
ple is enough to break it.\n- guess: No, these squares would break it\n\nWe judge a packer by its **promise**. A promise of 1/2 says: \u201CSend any squares in any order. As long as they cover at most half of\
 the container, I will refuse none.\u201D\n\nCan this packer promise 1/2?\n\n### Why\n\nOne bad sequence breaks a promise. To show that a promise holds takes a proof about every sequence.\n\nThe next lessons build\
 packers that keep their promises, and let you try to break them.\n\n## Two of a kind\n\n- step: 2\n- algorithm: moon-moser\n- sides: $ x 2\n- slider: Side of both squares | 0.3 | 0.6 | 0.45\n- dot: 1/2 | 1/2\
 | the centre\n- live: Together they would cover {sent} of the container.\n- goal: refusal <= 0.53\n- if: refused = 0 | Both still fit. Make them larger.\n- if: refused > 0 | One is refused. Does that hap\
pen with smaller squares too?\n- show: 1/2+eps\n\nHow much could the best packer promise? Two squares can tell you. We give a square's size by the length of its **side**, and the container's side is 1.\n\n\
Find the smallest side at which two equal squares no longer fit.\n\n### Why\n\nA square with a side above 1/2 covers the centre, wherever you put it. So two of them never fit, though they would cover bare\
ly more than half of the container.\n\nYour two squares defeat every packer, so **no promise can be above 1/2**.\n\nOffline, sorted shelves do promise 1/2, as Moon and Moser proved in 1967. Whether an onl\
ine packer can is still unknown.\n\n## Beat the unsorted shelves\n\n- step: 3\n- algorithm: next-fit-shelf\n- start: 0.4, 0.3, 0.4, 0.3\n- target: 1/2\n- most: 10\n- live: Your squares would cover {sent} of th\
e container.\n- hint: Three shelves do not fit if each is a little higher than 1/3. Start each with one such square, and pad the first two with low squares until no tall one fits beside them.\n- show: 0\
.34, 0.17 x 2, 0.34, 0.17 x 2, 0.34\n\nNow you choose the squares, and the packer puts them on shelves as they come. A refused square counts towards the area too.\n\nMake it refuse one of at most 10 squar\
es that together cover at most half of the container.\n\n### Why\n\nSorted, your squares would all have fitted, since they cover at most 1/2 of the container. The order alone did the damage.\n";var shelves_default="# Shelves and size classes\n\n## Keep like with like\n\n- step: 1\n- algorithm: next-fit-shelf\n- sides: $\n- slider: Side | 1/32 | 1 | 0.1\n- draw: classes\n- hide: list\n- live: This squa\
re is in class {class}.\n- goal: class = 2 and last <= 0.14\n- if: class > 2 | That is too small for class 2.\n- if: class < 2 | That is too large for class 2.\n- if: class = 2 | That is in class 2, but c\
lass 2 has smaller squares too.\n- show: 1/8+eps\n\nA shelf wastes room when tall and low squares share it. So a good packer groups squares of similar size into a **size class**, and gives each class its\
 own shelves. The classes are numbered from large to small, and each ends at a dashed line.\n\nMove the slider to the smallest square of class 2.\n\n### Why\n\nClass 2 holds the sides above 1/8, up to 1/4. \
Class 3 holds sides half as long, and so on.\n\nSo within a class, no square is twice as tall as another. Each class gets shelves as high as its largest square.\n\n## How empty can a shelf be?\n\n- step: 2\n\
- algorithm: recursive-shelf\n- sides: 0.17, $ x 3\n- slider: Side of the last three | 1/8 | 1/4 | 0.21\n- draw: shelf\n- hide: labels\n- reveal: band\n- view: 0 | 0 | 1 | 1/2\n- bar: Used part is filled | s\
helfFull\n- goal: last <= 0.128\n- if: last > 0.128 | The used part can get emptier than that.\n- right: That is the limit.\n- show: 1/8+eps\n\nThis shelf is for class 2, so it is 1/4 high. Its **used part*\
* runs from the left wall to the end of the last square. The bar shows how much of that part the squares fill.\n\nMake the bar as short as you can. Can you get it below half?\n\n### Why\n\nThe bar never get\
s below half. Every square of the class is more than half as tall as the shelf, so the squares cover the lower half without a break.\n\nThe used part of such a shelf is **always more than half full**. T\
he next three lessons build on this one fact.\n\n## Who pays for the gap?\n\n- step: 3\n- algorithm: recursive-shelf\n- sides: 0.22, 0.15, 0.25, 0.16, $\n- slider: Side of square 5 | 0.21 | 1/4 | 0.24\n- draw\
: shelf, band, spareTop\n- reveal: charge\n- hide: labels\n- view: 0 | 0 | 1 | 1/2\n- goal: last > 0.22 and last <= 0.223\n- if: last <= 0.22 | Now square 5 fits, so there is no gap to pay for.\n- if: last \
> 0.223 | A smaller square would miss the shelf too, and have less to spare.\n- show: 0.221\n\nSquare 5 did not fit on the bottom shelf, so that shelf closed with a gap at its end. We would still like to\
 count it as half full.\n\nSquare 5 went to the next shelf, which is shorter, to leave room for tiny squares. Its lower part keeps that shelf half full, so its striped top is **spare area** that we may \
count for the gap.\n\nA smaller square has less to spare. Find the smallest square 5 that still misses the bottom shelf.\n\n### Why\n\nImagine the striped top turned upright and put in the gap. Even in this\
 worst case it reaches the dotted line, 1/8 from the wall. That holds for any gap: a square that misses it is wider than the gap, and its top is just 1/8 less than its side.\n\nSo a closed shelf counts \
as **half full up to the dotted line**. We give up the short **end** beyond it. Nothing really moves: this is only a way of counting.\n\n## Leave nothing to spare\n\n- step: 4\n- algorithm: recursive-shelf\
\n- start: 0.2 x 16\n- target: 0.35\n- most: 30\n- class: 2\n- regions: M\n- live: Your squares would cover {sent} of the container.\n- hint: Which square of class 2 reaches least above the middle of its she\
lf? Send it again and again, until one is refused.\n- show: 0.126 x 22\n\nThis packer, **Recursive Shelf**, has four shelves for class 2, named M1 to M4. Send it only squares of that class, with sides ab\
ove 1/8 and up to 1/4.\n\nMake it refuse a square early: your squares, with the refused one, may cover at most 35.0 % of the container.\n\n### Why\n\nThe smallest squares of a class have almost nothing to s\
pare, so they fill barely half of each shelf. With sides a hair above 1/8, they cover 11/32 of the container, a number that you will meet again.\n";var staircase_default="# Beyond the paper: 1/5\n\n## Why bricks are stuck\n\n- step: 1\n- algorithm: dynamic-brick\n- sides: $, 1+eps\n- slider: Side of the pebble | 0.01 | 1 | 0.6\n- draw: pebble\n- live: The\
 container is {full} full.\n- guess: It moves in, right beside the pebble | Try it: make the pebble as small as you can, and watch the boulder.\n- guess: It stays just as far out\n- show: 0.011\n\nDynamic \
Brick gets two squares here: first a pebble, and then a boulder.\n\nWhat happens to the boulder as the pebble shrinks to a speck?\n\n### Why\n\nDynamic Brick has no choice. A speck spoils a whole brick, so \
the boulder must go in the next one, and the container is as little as 17.2 % full.\n\nLonger sequences bring it down to about **1/6**. A cleverer proof cannot help that. We need a cleverer packer.\n\n## \
A packer with a choice\n\n- step: 2\n- algorithm: $\n- sides: 0.01, 1+eps\n- option: Dynamic Brick | dynamic-brick\n- option: Dynamic Staircase | dynamic-staircase\n- hide: grid, bank\n- room: 2.83\n- draw: pe\
bble\n- live: The container is {full} full.\n- goal: full > 1/2\n- if: full <= 1/2 | This packer falls for the trick.\n- right: This packer is not fooled.\n- show: dynamic-staircase\n\n**Dynamic Staircase** \
is this playground's own packer, and is not in the paper.\n\nPlay the same trick on it. Does it fall for the pebble too?\n\n### Why\n\nIt puts the boulder almost beside the pebble, since it may choose among\
 several places.\n\nBut a choice that looks good now can be a trap later, and there are endlessly many packings to think about. The next pages turn that into a game that a computer can solve.\n\n## Round \
it to a staircase\n\n- step: 3\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, $\n- slider: Side of square 3 | 2 | 5 | 3.1\n- hide: prices, bank\n- goal: last > 3.9 and last <= 4\n- if: last > 4 | Now it ne\
eds more cells, so the staircase has changed.\n- if: last <= 3.9 | It can grow more before it needs another cell.\n- show: 4\n\nThe packer plans on a grid of **cells**, and gives each square a **block** o\
f whole cells. Those cells are then **spent**, and so is any gap under the block or to its left. The spent cells always form a **staircase**, outlined in blue.\n\nMake square 3 as large as you can witho\
ut changing the staircase.\n\n### Why\n\nThe staircase stayed the same while the square grew. The packer forgets the exact sizes, and goes by the staircase alone.\n\nThat wastes a little room, but endlessly\
 many packings now count as one and the same case.\n\n## Only so many sizes\n\n- step: 101\n- algorithm: dynamic-staircase\n- sides: $\n- slider: Side | 7.1 | 9.8 | 7.5\n- hide: prices, bank, labels\n- room: 1\
1\n- draw: diagonal\n- reveal: crossings\n- guess: 10 | That counts the upright lines. The level ones change the block too.\n- guess: 17\n- guess: 70 | Most of those blocks are long and thin, and no square\
 asks for one. Follow the orange line.\n\nThe packer's **board** has only 7 by 10 cells, which makes it nearly square. Move the slider: the square's corner runs along the orange line, and at each grid l\
ine it needs a larger block. Smaller squares end further down the same line.\n\nHow many different blocks are there along the whole line?\n\n### Why\n\nThe corner meets 10 upright lines and 7 level ones, an\
d never two at once. Each of them is the limit of one block.\n\nThe packer treats squares with the same block alike. So for it, there are just **17 sizes** of square.\n\n## A board that never runs out\n\n- \
step: 4\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9, 4.4\n- from: 3\n- hide: prices, bank\n- goal: squares = 6\n- if: squares < 6 | So far the staircase fits on the board. Step furt\
her.\n- if: squares > 6 | It has happened already. Step back, and watch the cells.\n- show: 6\n\nThe board is small, but the squares keep coming. Step through them with the arrows under the picture.\n\nStop\
 at the square that no longer fits on the board, so that the cells have to change.\n\n### Why\n\nThe cells merge in pairs. They are bricks, so the new cells have the same shape, and the board is again 7 b\
y 10 cells, only larger.\n\nSo however long the game lasts, the staircase fits on this board. Its outline takes 17 steps from corner to corner, 7 one way and 10 the other. There are **19,448** ways to o\
rder those steps, and so that many staircases.\n\n## Tiny and huge squares\n\n- step: 102\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, $\n- option: Three tiny squares | 0.65 x 3\n- option: One huge squar\
e | 30\n- hide: prices, bank\n- guess: Each tiny square spends a cell | Look at the tiny squares again. How many cells do they take?\n- guess: The whole grid gets finer for tiny squares | They divide one\
 cell among them, but all other cells stay as they were.\n- guess: The cells merge for a huge square\n\nSome squares are far smaller than a cell, and some are larger than the whole board. Try both kinds,\
 and watch the grid.\n\nWhich of these is true?\n\n### Why\n\nFor a **huge** square, the cells merge again and again until it is no longer than the board. Then it has one of the 17 sizes.\n\n**Tiny** squares \
share a cell, which is halved like a brick in lesson 6. Only when no piece is large enough does one spend a new cell, as the smallest of the 17 sizes.\n\nSo the game is finite: 19,448 staircases, and 17\
 kinds of square.\n\n## Money in the bank\n\n- step: 5\n- algorithm: dynamic-staircase\n- sides: $\n- option: Roomy blocks | 7.08, 4.01, 2.83\n- option: Snug blocks | 8, 4.2, 4\n- hide: prices, changes, need\n-\
 withhold: bank\n- reveal: coin\n- guess: The one with roomy blocks | Its empty room lies in spent cells, so no large square can use it.\n- guess: The one with snug blocks\n- guess: They are equally safe \
| The next square goes to the same place in both. But which container is fuller afterwards?\n\nOur aim is to keep the container at least 1/5 full; you will soon see why that number. These two packings h\
ave the same staircase, and an adversary is about to send an awkward square.\n\nWhich of them is safer?\n\n### Why\n\nArea that is already packed is like savings: it makes up for the empty room that later s\
quares bring. We call it the **bank**.\n\nThe bank is counted in **coins**. One coin, the blue square at the top right, is about a third of a cell. That is the least area of a square which needs a cell \
to itself.\n\n## When cells merge\n\n- step: 103\n- algorithm: dynamic-staircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9\n- from: 5\n- room: 20\n- hide: prices, need\n- draw: coin\n- guess: It just grows a little |\
 Square 6 does add a little. But what happens to the size of a coin?\n- guess: It about doubles | The coins get larger, so the same area makes fewer of them.\n- guess: It about halves\n\nEach square adds \
its area to the bank, as the ledger below shows. The next square will make the cells merge in pairs, and a coin is always the same share of a cell.\n\nWhat will happen to the number of coins?\n\n### Why\n\n\
Each cell is now twice as large, and so is each coin. So the same area makes **half as many**. No area is lost: it is like changing small coins for large ones.\n\nCounting this way, a staircase poses th\
e same problem whether its cells are as small as stamps or as large as fields.\n\n## How much is enough?\n\n- step: 104\n- algorithm: dynamic-staircase\n- sides: $\n- option: Small staircase | 8, 3\n- option:\
 Large staircase | 8, 4.2, 3.1, 2.2, 5.1\n- hide: prices, changes\n- withhold: need\n- guess: The small one | It has corners close by, where the next square hardly stretches the container.\n- guess: The l\
arge one\n- guess: Both need the same | Compare how far out the next square would have to go.\n\nThe **need** of a staircase looks ahead. It is the number of coins with which every square **still to come\
** can be placed without falling below 1/5 full.\n\nWhich of these two staircases has the greater need?\n\n### Why\n\nThe large one pushes later squares far out, so it needs 50 coins. The small one needs on\
ly 24.\n\nBeing 1/5 full **now** is a separate test, which the last move has passed already. A coin has area 1 here, so the small container, of side 11, takes 11 \xD7 11 \xF7 5 = 24.2 coins.\n\nThe bank must co\
ver both amounts, and either can be the larger.\n\n## Work out a price\n\n- step: 105\n- algorithm: dynamic-staircase\n- sides: 7.08, 4.01, 2.83\n- hide: bank\n- withhold: prices\n- guess: 24 coins\n- guess: 32\
 coins | That is what it must hold afterwards. The square brings some of that itself.\n- guess: 40 coins | The square adds its 8 coins to the bank. It takes none away.\n\nSquare 3 has taken a corner of t\
he staircase. The new staircase needs **32** coins. Any square with this block brings at least **8**.\n\nHow much did the bank have to hold beforehand, for this move to be safe?\n\n### Why\n\n32 \u2212 8 = **24*\
* is the **price** of this corner. A price is a **minimum balance**: the bank must hold that much, but pays nothing out. The picture shows the other corners' prices too.\n\nA price covers the other test\
 too: it is never less than it takes to be 1/5 full right after the move. And if the move makes the cells merge, the new need counts double, since the bank will halve.\n\n## Pick the cheapest corner\n\n- \
step: 6\n- algorithm: dynamic-staircase\n- sides: 7.072, 2.001, 1.415, 12.001, 4.001 x 2, 33.942, 11.314, 24.001, 11.314\n- next: 22.628\n- hide: changes\n- withhold: prices\n- spot: On the top step | 0 | 6\
4*sqrt2 | Its price is 33. The bank holds that much, but another corner is cheaper.\n- spot: On the second step | 16 | 48*sqrt2\n- spot: On the third step | 64 | 40*sqrt2 | Its price is 31. The bank hol\
ds that much, but another corner is cheaper.\n- spot: On the floor | 96 | 0 | Its price is 37, which is more than the bank holds, so it is not safe.\n\nThe next square can go in any corner of the stairca\
se, and each corner has its own price. A corner is expensive if the block would stick far out there, or spend cells that it does not use.\n\nWhich corner has the lowest price?\n\n### Why\n\nThe new staircas\
e needs 36 coins and the square brings 8, so this corner costs 28. The picture now shows all four prices.\n\nThat is the whole packer: **look up each corner's price, and take the lowest**.\n\n## Where the\
 needs come from\n\n- step: 107\n- algorithm: dynamic-staircase\n- sides: 7.08, 4.01, $\n- slider: Side of square 3 | 1 | 14 | 2.83\n- hide: bank\n- guess: The lowest of them | Then a square of another size \
could find no corner that the bank covers.\n- guess: Their average | The adversary does not send an average square. It sends the worst.\n- guess: The highest of them\n- show: 2.1\n\nPrices come from needs,\
 but where do needs come from? Move the slider. Each of the 17 sizes has its own cheapest price at the staircase of squares 1 and 2.\n\nWhich of those prices must that staircase's need cover?\n\n### Why\n\n\
The packer picks the corner, but the adversary picks the size. So **the need covers the cheapest corner for the worst size**. Here that is 26.\n\nThis goes in a circle, so a computer starts with all 19,\
448 needs at 0. It works out the prices, raises each need that is too low, and repeats until nothing changes. The list of these needs is the **table**.\n\n## Why 1/5?\n\n- step: 108\n- algorithm: dynamic-s\
taircase\n- sides: 8, 4.2, 3.1, 2.2, 5.1, 2.9, 4.4, 6.1, 4.1, 8.1\n- hide: prices, bank\n- guess: No packer can promise 21/100 | The computer tried only packers that round to this board, and rounding was\
tes room.\n- guess: This board cannot promise 21/100\n- guess: The bank must start with more coins | The needs outgrow any bank that it could start with.\n\nThe computer can aim for any fraction. A higher\
 aim raises the prices, which raise the needs, which raise the prices again. For 1/5, that comes to rest. For the slightly higher 21/100, the needs rise for ever.\n\nWhat does that tell you?\n\n### Why\n\nO\
n this board, an adversary can then spend cells faster than its squares fill the bank. So we did not choose 1/5. **It is the highest aim at which the needs come to rest**, to four decimals.\n\nA board w\
ith more cells loses less to rounding, and does a little better. But its table grows fast, so we stayed with 7 by 10.\n\n| Board   | Staircases | Best promise   |\n| ------- | ---------- | --------------\
 |\n| 7 by 10 | 19,448     | 0.2000, or 1/5 |\n| 8 by 11 | 75,582     | 0.2049         |\n| 9 by 12 | 293,930    | 0.2096         |\n\n## A safe start\n\n- step: 106\n- algorithm: dynamic-staircase\n- sides: $\
\n- slider: Side of square 1 | 0.01 | 100 | 8\n- hide: prices\n- guess: Yes, a tiny one | Try it. The cells shrink with the square, and so do the coins.\n- guess: Yes, a huge one | Try it, and compare the\
 bank with the need.\n- guess: No, none can\n\nThe bank starts empty, which sounds dangerous. But the packer lays out its grid only when it has seen the first square.\n\nCan any first square leave the bank\
 below the need?\n\n### Why\n\nThe packer picks cells so small that the first square covers about half of the board or more. That puts at least 98 coins in the bank, and no staircase needs more than 59.\n\n\
So the game always **starts safe**. Side 8 brings 128 coins here. On earlier pages the cells had merged once since, which made that 64.\n\n## What the computer checked\n\n- step: 7\n- algorithm: dynamic-st\
aircase\n- sides: 9, 3, 4, 2.5, 5, 3, 6, 2, 4, 7, 5\n- hide: bank\n- proof: yes\n\nThe table is worth something only if it never leaves the packer stuck. For **each** of the 19,448 staircases and **each** \
of the 17 sizes, some corner must cost no more than the staircase's need.\n\nDo not take our word for it. Does the table pass on your own device?\n\n### Why\n\nThe first square leaves the bank above the nee\
d. If the bank covers the need, it covers some corner's price, whatever square comes. So it covers the next need too. This goes on for ever, and the container stays **at least 1/5 full**.\n\nSo its area\
 is at most 5 times the best possible, where the paper has 8 and later research 6. No packer with fixed rules can beat 3/7, and all between is open.\n\nA promise is also called a **bound**. Ours is prov\
ed here, with a computer-checked table; not peer reviewed; we know of no better published bound.\n\n### What about tiny and huge squares?\n\nA tiny square that opens a cell counts as one coin at once, sin\
ce squares fill at least that much of a cell before they need another. The price of that cell covers all that will ever go in it.\n\nA huge square makes the cells merge first, which may divide the bank \
many times. The table has a second number for each staircase to cover that case, and the check tests it too.\n\n## Get close to 1/5\n\n- step: 8\n- algorithm: dynamic-staircase\n- sides: 7.072, 2.001, 1.415\
, 12.001, 4.001 x 2, 33.942, 11.314, 24.001, 11.314, 22.628, 16.001, 22.628, 32.001, 0.1, 22.628, 11.314, 22.628 x 2, 16.001 x 2\n- start: 10\n- target: 0.22\n- most: 1\n- live: The container is {full} fu\
ll.\n- hint: A small square still finds a cheap corner inside the container. You need one that must stick out, but fills little. Try about a quarter of the container's side.\n- show: 43\n\nAn adversary ha\
s sent 21 squares that barely need their blocks, so the bank is low. Even so, no square can take the container below 1/5 full.\n\nHow close can you get? Send one square that leaves it at most 22.0 % ful\
l.\n\n### Why\n\nNo square gets below 1/5, and a longer sequence comes within a hair of it. Here is the whole course in five numbers.\n\n| Fixed     | Why                                                    \
                              | See      |\n| --------- | ------------------------------------------------------------------------------------ | -------- |\n| **11/32** | Recursive Shelf: 44 tiles of 64\
 count as half full, and no collision comes sooner.   | Lesson 5 |\n| **1/2**   | The limit: two squares with sides above 1/2 never fit.                               | Lesson 1 |\n\n| Growing | Why     \
                                                                                              | See      |\n| ------- | ---------------------------------------------------------------------------------\
-------------------- | -------- |\n| **1/8** | Dynamic Brick's three losses, multiplied.                                                             | Lesson 7 |\n| **1/5** | The best aim at which our b\
oard's needs come to rest.                                                 | Lesson 9 |\n| **3/7** | The limit for fixed rules: after rounds that fill 3/4 of the room, a last blow leaves 21 tiles of 49\
. | Lesson 8 |\n";var cells=line=>line.split("|").map(cell=>cell.trim());function kindOf({target,spot,guess,count,proof,slider,option}){if(target)return"build";if(spot)return"predict";if(guess)return"guess";if(count)return"count";if(proof)return"proof";return slider||option?
"find":"stop"}var paragraphsOf=text2=>text2.trim().split(/\n\n+/);function readPage(text2){const[before="",...sections]=text2.split("### ");const[why,...asides]=sections.map(paragraphsOf);const[heading="",
list="",...ask]=paragraphsOf(before);const entries=[...list.matchAll(/^- (\w+): (.*)/gm)].map(([,name,value])=>[name,value]);const settings=Object.fromEntries(entries);return{step:Number(settings.step),
heading,kind:kindOf(settings),settings,rows:name=>entries.filter(([key])=>key===name).map(([,value])=>cells(value)),list:name=>settings[name]?.split(", ")??[],ask,why:why.slice(1),asides:asides.map(([
title="",...paragraphs2])=>({heading:title,paragraphs:paragraphs2}))}}var FILES={online:online_default,shelves:shelves_default,ceiling:ceiling_default,buffers:buffers_default,collisions:collisions_default,
bricks:bricks_default,growing:growing_default,adversary:adversary_default,staircase:staircase_default};var LESSONS=Object.entries(FILES).map(([id,text2])=>{const[title="",...pages]=text2.replaceAll("\r",
"").split(/^## /m);return{id,title:title.slice(2).trim(),pages:pages.map(readPage)}});var controls_default=':focus-visible {\n  outline: 2px solid var(--accent);\n  outline-offset: 2px;\n}\n\nbutton,\nselect,\ntextarea,\ninput:not([type="range"], [type="checkbox"], [type="radio"]) {\n  min-widt\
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
  .app[data-theme="dark"],
  .app .score.loses {
    --data: Highlight;
    --ink: CanvasText;
    --edge: CanvasText;
  }
  .gauge .track,
  squarely-packer .meter {
    outline: 1px solid;
  }
  /* These are drawn with transparent borders, gradients or the accent. */
  .gauge .record,
  .record-key::before,
  .bars > i,
  .celebration i,
  squarely-hand .body {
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
  border-radius: 8px;\n}\n\n.bar {\n  display: flex;\n  flex-wrap: wrap;\n  align-items: center;\n  gap: 0 22px;\n  padding: 0 10px 0 18px;\n  border-bottom: 1px solid var(--line);\n}\n\n.brand {\n  display: flex;\
\n  align-items: center;\n  gap: 9px;\n  font: 600 19px var(--serif);\n\n  svg {\n    width: 17px;\n    fill: var(--data);\n  }\n  path + path {\n    fill: var(--accent);\n  }\n}\n\n.modes {\n  display: flex;\n\n  but\
ton {\n    min-height: 48px;\n    padding: 0 12px;\n    border: 0;\n    border-radius: 0;\n    background: none;\n    color: var(--muted);\n    outline-offset: -4px;\n  }\n  [aria-current="true"] {\n    color: \
var(--ink);\n    box-shadow: inset 0 -2px var(--accent);\n  }\n}\n\n.tools {\n  display: flex;\n  margin-left: auto;\n}\n.mode {\n  display: flex;\n  flex: 1;\n  min-height: 0;\n}\n.figure {\n  position: relative;\n \
 display: flex;\n  flex: 1;\n  flex-direction: column;\n  min-width: 0;\n  min-height: 0;\n  background: var(--paper);\n}\n\n.panel {\n  position: relative;\n  display: flex;\n  flex-direction: column;\n  gap: 16\
px;\n  width: clamp(320px, 36cqw, 430px);\n  padding: 20px 22px;\n  overflow: hidden auto;\n  border-left: 1px solid var(--line);\n  scrollbar-width: thin;\n  outline-offset: -2px;\n\n  > * {\n    flex: none;\n\
  }\n}\n\n.stack {\n  display: grid;\n  grid-template-columns: minmax(0, 1fr);\n  gap: 10px;\n}\n.row {\n  display: flex;\n  align-items: center;\n  gap: 6px;\n}\n.wrap {\n  flex-wrap: wrap;\n}\n.spread {\n  justify-c\
ontent: space-between;\n}\n.grow {\n  flex: 1;\n  min-width: 0;\n}\n.footnote {\n  padding: 3px 18px;\n  border-bottom: 1px solid var(--line);\n  color: var(--muted);\n  font-size: 12px;\n}\n\n/* Mark what `contro\
ls="minimal"` hides as full-only, and what only `controls="none"` hides as some-controls. */\n.app:not([data-controls="full"]) .full-only,\n.app[data-controls="none"] .some-controls,\n.app:not([data-cont\
rols="minimal"]) .minimal-only {\n  display: none !important;\n}\n\n@container playground (width < 1115px) {\n  .bar {\n    gap: 0 8px;\n    padding: 0 4px 0 14px;\n  }\n  .modes button {\n    padding: 0 7px;\n \
   font-size: 13px;\n  }\n}\n\n@container playground (width < 975px) {\n  .tools button {\n    padding-inline: 6px;\n  }\n}\n/* Here the tabs and the tools keep to one line only without the name. */\n@container\
 playground (830px <= width < 1045px) {\n  .brand span {\n    display: none;\n  }\n}\n/* The key ? still lists the keys. */\n@container playground (830px <= width < 930px) {\n  .tools .keys {\n    display: no\
ne;\n  }\n}\n\n@container playground (width < 830px) {\n  .modes {\n    order: 1;\n    width: calc(100% + 18px);\n    margin: 0 -4px 0 -14px;\n    overflow-x: auto;\n  }\n  .modes button {\n    flex: auto;\n    mi\
n-height: 36px;\n    padding: 0 4px;\n    font-size: 12.5px;\n  }\n  .tools {\n    padding-top: 4px;\n  }\n}\n\n/* A long name takes two lines, so that all six tabs are in view. */\n@container playground (width\
 < 390px) {\n  .modes button {\n    min-width: min-content;\n    padding: 0 3px;\n    line-height: 1.15;\n    white-space: normal;\n  }\n}\n\n/* A low screen, such as a phone on its side, spends as little heig\
ht as it can on the header. */\n@container app (height < 500px) and (width >= 620px) {\n  .bar {\n    flex-wrap: nowrap;\n  }\n  .brand span {\n    display: none;\n  }\n  .modes {\n    order: 0;\n    width: aut\
o;\n    margin: 0;\n  }\n  .modes button {\n    min-height: 38px;\n  }\n  .tools {\n    padding-top: 0;\n  }\n  .panel {\n    gap: 10px;\n    padding: 10px 14px;\n  }\n  h2 {\n    font-size: 18px;\n  }\n  .prose {\n  \
  font-size: 15px;\n  }\n}\n\n@container app (height < 500px) and (620px <= width < 830px) {\n  .tools :is(.teach, .keys) {\n    display: none;\n  }\n}\n\n/* The name and the tools keep to one line on a phone. \
The Progress dialog leads to Teach, and ? lists the keys. */\n@container playground (width < 520px) {\n  .tools :is(.teach, .keys) {\n    display: none;\n  }\n}\n@container playground (width < 420px) {\n  .t\
ools button.square {\n    width: 32px;\n    padding: 0;\n  }\n}\n@container playground (width < 360px) {\n  .brand span {\n    display: none;\n  }\n}\n\n@container playground (width < 620px) {\n  .app {\n    --nat\
ural-height: calc(70cqw + 480px);\n  }\n  .app:not([data-controls="full"]) {\n    --natural-height: calc(100cqw + 160px);\n  }\n  .app[data-controls="none"] {\n    --natural-height: calc(100cqw + 50px);\n  }\
\n  .mode {\n    flex-direction: column;\n  }\n  .figure {\n    flex: 1 1 52%;\n  }\n  squarely-watch .figure,\n  .figure:has(.panes) {\n    flex-basis: 68%;\n  }\n  .panel {\n    flex: 1 1 48%;\n    gap: 12px;\n  \
  width: auto;\n    min-height: 0;\n    padding: 12px 14px;\n    border-top: 1px solid var(--line);\n    border-left: 0;\n  }\n  h2 {\n    font-size: 18px;\n  }\n  .prose {\n    font-size: 15px;\n  }\n}\n';var theme_default=`.app {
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
`;var styles=[theme_default,layout_default,controls_default,forced_colours_default];function addStyles(css){styles.push(css)}function oneNumber(text2){return text2.trim().replace(/^(\d*),(?=\d[^,.]*$)/,"$1.")}var MOST_TYPED=200;var Experiment=class _Experiment{constructor(page,input){this.page=page;this.input=input;const{algorithm="",sides="",most}=page.settings;const recording=this.recording=new Recording(
this.filled(algorithm));const{timeline}=recording;try{this.pack(this.filled(sides));this.given=timeline.length;if(page.kind==="build")this.pack(most==="1"?oneNumber(input):input)}catch(error){recording.
free();throw error}const{firstRefusal}=timeline.frame(timeline.length);this.dropped=firstRefusal&&recording.algorithm.online?timeline.length-firstRefusal.step:0;if(this.dropped)timeline.truncate(timeline.
length-this.dropped);recording.refresh()}static briefly(page,input,use){const experiment=new _Experiment(page,input);try{return use(experiment)}finally{experiment.recording.free()}}filled(text2){return text2.
replaceAll("$",()=>this.input)}pack(sides){const{timeline}=this.recording;if(sides)timeline.queue(sides);if(timeline.waiting>MOST_TYPED)throw new Error(`An answer may have at most ${MOST_TYPED} square\
s.`);timeline.advance(Infinity)}judge(step=this.recording.length){const holds=conditions=>conditions.split(" and ").every(text2=>this.recording.timeline.meets(step,this.condition(text2)));if(holds(this.
page.settings.goal))return{right:true,text:""};return{right:false,text:this.page.rows("if").find(([when])=>holds(when))?.[1]??""}}condition(text2){const[measure,relation,bound]=text2.split(" ");return{
measure,relation,bound:bound==="$"?oneNumber(this.input):bound}}mark(){const fault=this.page.kind==="build"?this.shortfall():this.misprediction();return{right:fault===void 0,text:fault??""}}shortfall(){
const{target="",most,class:sizeClass}=this.page.settings;return this.recording.timeline.shortfall({given:this.given,mostSquares:Number(most),sizeClass:sizeClass?Number(sizeClass):void 0,target})}misprediction(){
const{timeline}=this.recording;const[,x2,y,whyNot=""]=this.page.rows("spot").find(([name])=>name===this.input);timeline.truncate(this.given);this.pack(this.page.settings.next);const lands=timeline.landsAt(
x2,y);if(!lands)timeline.truncate(this.given);this.recording.refresh();return lands?void 0:whyNot}};function solves(exercise,answer){try{return!!answer&&Experiment.briefly(exercise,answer,experiment=>experiment.
mark().right)}catch{return false}}function clamp(value,least,most){return Math.min(Math.max(value,least),most)}var fields_default="/* These dialogs change height as one chooses, so they hang from the top and their first row holds still. */\ndialog:has(.segments) {\n  margin-top: clamp(10px, 50vh - 330px, 12vh);\n\
  max-height: calc(100% - 20px);\n}\n\n.segments {\n  display: flex;\n  padding: 3px;\n  border-radius: 8px;\n  background: var(--paper);\n\n  label {\n    position: relative;\n    flex: auto;\n    padding: 6px 4\
px;\n    border-radius: 6px;\n    color: var(--muted);\n    text-align: center;\n  }\n  input {\n    position: absolute;\n    inset: 0;\n    width: 100%;\n    height: 100%;\n    margin: 0;\n    border-radius: in\
herit;\n    appearance: none;\n    cursor: pointer;\n  }\n  label:has(:checked) {\n    background: var(--card);\n    color: var(--ink);\n  }\n  :checked {\n    border: 1px solid var(--edge);\n  }\n}\n\n.tick {\n  m\
in-height: 34px;\n  margin-right: 10px;\n}\n";addStyles(fields_default);var WALLS="The container is the smallest square that holds everything and has its corner where the floor meets the wall, so it grows only up and to the right. The adversary needs that: otherwise you c\
ould tuck its last square into a notch on the far side.";var GAMES={density:{title:"Stay dense",aim:"How long can you last?",goal:"Drag each square to a place inside the red line. If one crosses it, t\
he container gets too empty and you lose. Nobody gets past square 11.",rules:["A placed square never moves. The adversary sees where you put it, and then chooses the size of the next.","You lose when \
the container is at most 3/7 full, with a thousandth added, since the best play only comes ever closer to 3/7. Everyone loses in the end. Reaching square 5, 7 and 11 earns a star each, and of two equa\
lly long games the fuller one is better.",WALLS],question:"Why does everyone lose?"},side:{title:"Stay small",aim:"How small can you keep it?",goal:"Drag in four small squares, and perhaps one big one\
, so that the container around them stays as small as you can.",rules:["A placed square never moves. After four squares of side 1, the adversary decides whether to send one of side 2.","Your score is \
the container's side divided by the smallest that could hold the same squares. Lower is better, and the lowest that anyone can reach earns three stars.",WALLS],question:"Why can nobody do better?"},stream:{
title:"Beat a rival",aim:"Can you pack more than a program?",goal:"Drag the squares into your container, one at a time, and fill more of it than your rival, who gets the same ones.",rules:["The deal's\
 number decides the squares, and there are more than the container can hold. One that fits nowhere is left out, and you may also skip one.","A draw earns one star and a win two. For three, place more \
than every rival would."]}};var simple=({exact="",approx})=>/^\d{1,2}(\/\d)?$/.test(exact)?exact:rounded(approx);function resultOf({squares:squares2,view}){const{score,cause}=view.ending;if(cause.kind===
"exhausted")return`${percent2(score.approx)} full`;if(cause.kind==="outguessed")return`${simple(score)} ${simple(score).includes("/")?"of":"times"} the best side`;return`${squares2.length} of ${view.length}\
 squares, ending ${percent2(score.approx)} full`}var SEEDS=2**32;function setupOf({level="density",algorithm="hybrid-shelf",seed=1}){return level==="stream"?{level,algorithm,seed}:{level,algorithm:void 0,seed:void 0}}function readCode(moves){try{const{code,seed}=fieldsOf(JSON.parse(moves));if(typeof code==="string"&&typeof seed==="number"&&seed===seed>>>0)return{code,seed}}catch{}throw new Error("The record of its\
 code is damaged.")}function goalTask({id,title,container,target}){const scene={mode:"code",level:id};const demand={fixed:`refuses no square until ${target} of a fixed container\u2019s area is offered`,
growing:`keeps a growing container at least ${target} full`}[container];return{key:`goal.${id}`,label:`Code, ${container} container`,title,brief:`Write a packer that ${target==="0"?"breaks no rule, wh\
atever squares it is sent":demand}.`,starred:false,unit:"% at worst",section:"goals",id,scene,replay:moves=>({...scene,...readCode(moves)}),judge:moves=>readCode(moves)&&{stars:1,result:"Reached"}}}var SUBJECTS={online:"Why packing is harder when you cannot see what comes next.",shelves:"How packing similar squares in rows limits the waste.",ceiling:"Where the algorithm Recursive Shelf puts big \
squares.",buffers:"How the algorithm Recursive Shelf packs small squares, and makes up for the gaps.",collisions:"Why the algorithm Recursive Shelf fills 11/32 of its container, and why its rules need\
ed mending.",bricks:"An algorithm that halves its space again and again, like a sheet of paper.",growing:"How an algorithm keeps a container that grows at least 1/8 full.",adversary:"Why no algorithm \
can keep a container that grows more than 3/7 full.",staircase:"A new algorithm that keeps a growing container 1/5 full, where the published one promises 1/8."};var LEVEL_UNITS={density:"% full",ratio:"\
ratio",refusal:"% offered"};var GAME_UNITS={density:"squares",side:"ratio",stream:"% full"};function lessonTask({id,title,pages},index){const exercise=pages.at(-1);const scene={mode:"lesson",lesson:id};
return{key:`lesson.${id}`,label:`Lesson ${index+1}`,title,brief:`${SUBJECTS[id]??""} ${pages.length} short pages.`,starred:false,section:"lessons",id,scene,replay:moves=>({...scene,step:exercise.step,
moves}),judge:answer=>solves(exercise,answer)?{stars:1,result:"Solved"}:{stars:0,result:"Wrong answer"}}}function levelTask(level){const{id}=level;const{title,goal}=wordsOf(level);const scene={mode:"a\
dversary",level:id};return{key:`level.${id}`,label:`Level ${numberOf(level)}`,title,brief:goal,starred:true,unit:LEVEL_UNITS[level.goal],section:"levels",id,scene,replay:moves=>({...scene,moves}),judge(moves){
const game=judgeLevel(id,moves);const score=showScore(level,game);const named2={density:score,ratio:`ratio ${score}`,refusal:`${score} offered`}[level.goal];if(!game.score)return{stars:game.stars,result:"\
No score"};return{stars:game.stars,result:named2,score:game.score.approx*(level.goal==="ratio"?1:100)}},beats:(moves,others)=>beats(id,moves,others)}}function gameTask(setup){const{level,seed,algorithm}=setup;
const play=moves=>new Match(setup,splitMoves(moves));const{title,goal}=GAMES[play("").setup.level];const scene={mode:"packer",...setup};const rival=algorithm&&findAlgorithm(algorithm).name;return{key:algorithm?
`game.${level}.${seed}.${algorithm}`:`game.${level}`,label:"Game",title:rival?`${title} (${rival}, deal ${seed})`:title,brief:rival?`Place squares by hand, and fill more of the container than the algo\
rithm ${rival}. The deal\u2019s number decides which squares you both get.`:goal,starred:true,unit:GAME_UNITS[level],section:"games",id:gameId(setup),scene,replay:moves=>({...scene,moves}),judge(moves){
const match=play(moves);if(!match.over)throw new Error("The game was not played to its end.");const{stars,score}=match.view.ending;const scores={density:match.squares.length,side:score.approx};return{
stars,result:resultOf(match),score:scores[level]??100*score.approx}},beats:(moves,others)=>play(moves).compare(play(others))>0}}var groups;function allGroups(){return groups??=[{title:"Lessons",about:"\
Questions beside a picture. A lesson is done when its last exercise is solved.",tasks:LESSONS.map(lessonTask)},{title:"Levels",about:"Puzzles in which the student chooses squares that make an algorith\
m waste space.",tasks:allLevels().map(levelTask)},{title:"Games",about:"The student places the squares by hand, against the computer.",tasks:Object.keys(GAMES).map(level=>gameTask(setupOf({level})))},
{title:"Goals for code",about:"The student writes a packer in JavaScript, and the computer looks for its worst case.",tasks:GOALS.map(goalTask)}]}var allTasks=()=>allGroups().flatMap(({tasks})=>tasks);
function streamTask(seed,algorithm){if(seed===void 0||String(Number(seed)>>>0)!==seed)return void 0;try{return gameTask(setupOf({level:"stream",seed:Number(seed),algorithm}))}catch{return void 0}}function findTask(key){
const[,seed,rival]=/^game\.stream\.(\d+)\.(.+)$/.exec(key)??[];return allTasks().find(task=>task.key===key)??streamTask(seed,rival)}function causeOf(error){return error instanceof Error?error.message:String(error)}var fullName=({label,title})=>`${label}: ${title}`;var verdicts=new Map;function verdictOn(task,moves){const game=`${task.key} ${moves}`;if(!verdicts.has(game)){try{verdicts.set(game,task.judge(moves))}catch(error){verdicts.set(game,{stars:0,result:causeOf(
error),illegal:true})}}return verdicts.get(game)}var VERSION=1;var LONGEST_TITLE=100;var LONGEST_NOTE=500;var MOST_TASKS=60;var titleOf=({title})=>title||"Square packing";function plainLine(text2,longest){const line=text2.normalize().replace(/[\s\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufffe\uffff]+/gu,
" ");return Array.from(line.trim()).slice(0,longest).join("").trim()}function plainNote(text2){const lines2=text2.split("\n").map(line=>plainLine(line,LONGEST_NOTE));return Array.from(lines2.filter(Boolean).
join("\n")).slice(0,LONGEST_NOTE).join("").trim()}function writeAssignment({title,tasks,note=""}){const keys=tasks.map(({task,needs})=>needs>1?`${task.key}*${needs}`:task.key);const escaped=plainNote(
note).replace(/[%/\n]/g,encodeURIComponent);return`${VERSION}/${plainLine(title,LONGEST_TITLE)}/${keys.join()}${escaped&&`;${escaped}`}/end`}var withoutNote=text2=>text2.replace(/;[^/]*\/end$/,"/end");
var identityOf=assignment=>withoutNote(writeAssignment(assignment));function readAssignment(text2){const version2=/^(\d{1,9})\//.exec(text2)?.[1];if(Number(version2)>VERSION)throw new Error(`This assi\
gnment was made by a newer Squarely (assignment version ${version2}).`);const[,title,list,escaped=""]=/^1\/(.*)\/([^/;]*)(?:;([^/]*))?\/end$/s.exec(text2)??[];if(list===void 0)throw new Error("This as\
signment is damaged. It may have been cut short.");const entries=list?list.split(","):[];if(entries.length>MOST_TASKS)throw new Error(`An assignment may have at most ${MOST_TASKS} tasks.`);const tasks=entries.
map(readTask);if(new Set(tasks.map(({task})=>task.key)).size<tasks.length)throw new Error("This assignment is damaged. It has a task twice.");const note=plainNote(escaped.replace(/%(25|2F|0A)/g,decodeURIComponent));
return{title:plainLine(title,LONGEST_TITLE),tasks,note}}function readTask(entry){const[,key="",stars="1"]=/^(.*?)(?:\*([123]))?$/s.exec(entry);const task=findTask(key);if(task&&(task.starred||stars===
"1"))return{task,needs:Number(stars)};throw new Error(`This assignment has a task \u201C${entry.slice(0,40)}\u201D that this Squarely does not know.`)}function standingIn(set,moves,verdict,credited=0){
const stars=Math.max(verdict?.stars??0,credited);return{...set,moves,verdict,stars,done:stars>=set.needs}}var countDone=standings2=>standings2.filter(({done})=>done).length;function percentDone(standings2){return Math.round(100*countDone(standings2)/(standings2.length||1))}function challengeOf({id},moves){const{code:source,seed}=readCode(moves);return{source,seed,container:GOALS.find(goal=>goal.id===id).container,rivals:false}}function verdictFrom({fault,worst,goals,seed},{
id}){if(fault)return{stars:0,result:fault.message,illegal:true};const stars=Number(goals.includes(id));const result=`${stars?"Reached":"Not reached"}: ${percent2(worst.score)}`;const remark2=seed===DEFAULT_SEED?
void 0:`It was run with the student\u2019s own seed, ${seed}.`;return{stars,result,score:100*worst.score,remark:remark2}}var CodeRuns=class{constructor(){this.reports=new Map;this.judge=(task,moves)=>{
const verdict=verdictOn(task,moves);if(task.section!=="goals"||verdict.illegal)return verdict;const report=this.reports.get(JSON.stringify(challengeOf(task,moves)));return report&&verdictFrom(report,task)}}waiting(rows){
const unjudged=rows.flatMap(({standings:standings2})=>standings2.filter(({moves,verdict})=>moves&&!verdict));const challenges=unjudged.map(({task,moves})=>challengeOf(task,moves));return[...new Map(challenges.
map(challenge2=>[JSON.stringify(challenge2),challenge2])).values()]}record(challenge2,report){this.reports.set(JSON.stringify(challenge2),report)}};var CAN_BE_COPIED="A hand-in holds moves and no score, so a mark cannot be made up. But moves can be copied, from a classmate or a hint, and anyone can type any name.";var NOTABLE=30;var TELLING=80;function differences(own,marked){
const inOther=(other,{task})=>other.tasks.find(set=>set.task.key===task.key);const changed=own.tasks.flatMap(set=>{const[name,needs]=[fullName(set.task),inOther(marked,set)?.needs];if(needs===set.needs)
return[];return needs?`\u201C${name}\u201D needs ${set.needs} ${set.needs>1?"stars":"star"}, not ${needs}`:`\u201C${name}\u201D is added`});const missing=marked.tasks.filter(set=>!inOther(own,set)).map(
({task})=>`\u201C${fullName(task)}\u201D is missing`);return someOf([...changed,...missing],"; ")||"the tasks are in another order"}function otherAssignment(own,marked){if(identityOf(own)===identityOf(
marked))return[];return[own.title===marked.title?`Made for another version of this assignment, in which ${differences(own,marked)}. It is marked like the others.`:`Made for another assignment: \u201C${titleOf(
own)}\u201D. Only the tasks of \u201C${titleOf(marked)}\u201D are counted.`]}function remarkOn({task,verdict}){if(verdict?.illegal)return[plainLine(`${fullName(task)} counts for nothing. ${verdict.result}`,
400)];return verdict?.remark?[`${fullName(task)}. ${verdict.remark}`]:[]}function rowOf2(paper,assignment,judge){const{name,file,moves,assignment:own}=paper;const standings2=assignment.tasks.map(set=>{
const played=moves.get(set.task.key);return standingIn(set,played,played?judge(set.task,played):void 0)});return{paper,name,file,standings:standings2,notes:[...otherAssignment(own,assignment),...standings2.
flatMap(remarkOn)]}}function noteAlike(rows,trait,note){const groups2=new Map;for(const row of rows){const key=trait(row);groups2.set(key,[...groups2.get(key)??[],row])}groups2.delete("");for(const group2 of groups2.
values())if(group2.length>1)for(const row of group2)row.notes.push(note(group2.filter(other=>other!==row)))}function someOf(names,joint=", "){return names.length>3?`${names.slice(0,2).join(joint)}${joint}\
and ${names.length-2} more`:names.join(joint)}var movesOf=({standings:standings2})=>standings2.map(({moves})=>moves??"");var lengthOf=row=>movesOf(row).join("").length;function markPapers(papers,assignment,judge=verdictOn){
const rows=papers.map(paper=>rowOf2(paper,assignment,judge));noteAlike(rows,({name})=>name.toLowerCase(),others=>`The same name is on ${someOf(others.map(({file})=>file))}.`);noteAlike(rows,row=>lengthOf(
row)<NOTABLE?"":JSON.stringify(movesOf(row)),others=>`Every move is the same as by ${someOf(others.map(({name})=>name))}.${lengthOf(others[0])<TELLING?" With so few moves, that may be chance.":""}`);return rows.
toSorted((a,b)=>a.name.localeCompare(b.name,"en",{numeric:true}))}var BYTE_ORDER_MARK="\uFEFF";var FORMULA_STARTS=/^(?=[\t\r\n])|(?<=^|[;\t\r\n])(?=[\p{Zs}"]*[-+=@－＋＝＠])/gu;function csvCell(value){if(typeof value==="number")return String(value);const text2=value.
replace(FORMULA_STARTS,"'");return/[",;\t\r\n]/.test(text2)?`"${text2.replaceAll('"','""')}"`:text2}function csvFile(rows){return BYTE_ORDER_MARK+csvLines(rows)}function csvLines(rows){return Array.from(
rows,row=>`${row.map(csvCell).join(",")}\r
`).join("")}import{createRequire}from"module";var require2=createRequire("/");var _a;var Worker;var isMarkedAsUntransferable;try{_a=require2("worker_threads"),Worker=_a.Worker,isMarkedAsUntransferable=_a.isMarkedAsUntransferable}catch(e){}var u8=Uint8Array;var u16=Uint16Array;var i32=Int32Array;var fleb=new u8([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]);var fdeb=new u8([0,0,0,0,1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8,9,9,
10,10,11,11,12,12,13,13,0,0]);var clim=new u8([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]);var freb=function(eb,start){var b=new u16(31);for(var i2=0;i2<31;++i2){b[i2]=start+=1<<eb[i2-1]}var r=new i32(
b[30]);for(var i2=1;i2<30;++i2){for(var j=b[i2];j<b[i2+1];++j){r[j]=j-b[i2]<<5|i2}}return{b,r}};var _a=freb(fleb,2);var fl=_a.b;var revfl=_a.r;fl[28]=258,revfl[258]=28;var _b=freb(fdeb,0);var fd=_b.b;
var revfd=_b.r;var rev=new u16(32768);for(i=0;i<32768;++i){x=(i&43690)>>1|(i&21845)<<1;x=(x&52428)>>2|(x&13107)<<2;x=(x&61680)>>4|(x&3855)<<4;rev[i]=((x&65280)>>8|(x&255)<<8)>>1}var x;var i;var hMap=(function(cd,mb,r){
var s=cd.length;var i2=0;var l=new u16(mb);for(;i2<s;++i2){if(cd[i2])++l[cd[i2]-1]}var le=new u16(mb);for(i2=1;i2<mb;++i2){le[i2]=le[i2-1]+l[i2-1]<<1}var co;if(r){co=new u16(1<<mb);var rvb=15-mb;for(i2=
0;i2<s;++i2){if(cd[i2]){var sv=i2<<4|cd[i2];var r_1=mb-cd[i2];var v=le[cd[i2]-1]++<<r_1;for(var m=v|(1<<r_1)-1;v<=m;++v){co[rev[v]>>rvb]=sv}}}}else{co=new u16(s);for(i2=0;i2<s;++i2){if(cd[i2]){co[i2]=
rev[le[cd[i2]-1]++]>>15-cd[i2]}}}return co});var flt=new u8(288);for(i=0;i<144;++i)flt[i]=8;var i;for(i=144;i<256;++i)flt[i]=9;var i;for(i=256;i<280;++i)flt[i]=7;var i;for(i=280;i<288;++i)flt[i]=8;var i;
var fdt=new u8(32);for(i=0;i<32;++i)fdt[i]=5;var i;var flrm=hMap(flt,9,1);var fdrm=hMap(fdt,5,1);var max=function(a){var m=a[0];for(var i2=1;i2<a.length;++i2){if(a[i2]>m)m=a[i2]}return m};var bits=function(d,p,m){var o=p/8|0;return(d[o]|d[o+1]<<8)>>(p&7)&m};var bits16=function(d,p){
var o=p/8|0;return(d[o]|d[o+1]<<8|d[o+2]<<16)>>(p&7)};var shft=function(p){return(p+7)/8|0};var slc=function(v,s,e){if(s==null||s<0)s=0;if(e==null||e>v.length)e=v.length;return new u8(v.subarray(s,e))};var ec=["unexpected EOF","invalid block type","invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 data","invalid extra field","date not in r\
ange 1980-2099","filename too long","stream finishing","invalid zip data","comment too long"];var err=function(ind,msg,nt){var e=new Error(msg||ec[ind]);e.code=ind;if(Error.captureStackTrace)Error.captureStackTrace(e,err);if(!nt)throw e;return e};var inflt=function(dat,st,buf,dict){var sl=dat.
length,dl=dict?dict.length:0,tbts=sl*8;var noBuf=!buf,fst=st.i;var resize=noBuf||fst!=2;var final=st.f||0,pos=st.p||0,bt=st.b||0,lm=st.l,dm=st.d,lbt=st.m,dbt=st.n;if(!sl||final&&!lm)return noBuf?new u8(
0):buf.subarray(0,st.b||0);if(noBuf)buf=new u8(sl*3);var cbuf=function(l2){var bl=buf.length;if(l2>bl){var nbuf=new u8(Math.max(bl*2,l2));nbuf.set(buf);buf=nbuf}};do{if(!lm){final=bits(dat,pos,1);var type=bits(
dat,pos+1,3);pos+=3;if(!type){var s=shft(pos)+4,l=dat[s-4]|dat[s-3]<<8,t=s+l;if(t>sl){if(fst)err(0);break}if(resize)cbuf(bt+l);buf.set(dat.subarray(s,Math.min(t,s+buf.length-bt)),bt);st.b=bt+=l,st.p=pos=
t*8,st.f=final;continue}else if(type==1)lm=flrm,dm=fdrm,lbt=9,dbt=5;else if(type==2){var hLit=bits(dat,pos,31)+257,hcLen=bits(dat,pos+10,15)+4;var tl=hLit+bits(dat,pos+5,31)+1;pos+=14;var ldt=new u8(tl);
var clt=new u8(19);for(var i2=0;i2<hcLen;++i2){clt[clim[i2]]=bits(dat,pos+i2*3,7)}pos+=hcLen*3;var clb=max(clt),clbmsk=(1<<clb)-1;var clm=hMap(clt,clb,1);for(var i2=0;i2<tl;){var r=clm[bits(dat,pos,clbmsk)];
pos+=r&15;var s=r>>4;if(s<16){ldt[i2++]=s}else{var c=0,n=0;if(s==16)n=3+bits(dat,pos,3),pos+=2,c=ldt[i2-1];else if(s==17)n=3+bits(dat,pos,7),pos+=3;else if(s==18)n=11+bits(dat,pos,127),pos+=7;while(n--)
ldt[i2++]=c}}var lt=ldt.subarray(0,hLit),dt=ldt.subarray(hLit);lbt=max(lt);dbt=max(dt);lm=hMap(lt,lbt,1);dm=hMap(dt,dbt,1)}else err(1);if(pos>tbts){if(fst)err(0);break}}if(resize)cbuf(bt+131072);var lms=(1<<
lbt)-1,dms=(1<<dbt)-1;var lpos=pos;for(;;lpos=pos){var c=lm[bits16(dat,pos)&lms],sym=c>>4;pos+=c&15;if(pos>tbts){if(fst)err(0);break}if(!c)err(2);if(sym<256)buf[bt++]=sym;else if(sym==256){lpos=pos,lm=
null;break}else{var add=sym-254;if(sym>264){var i2=sym-257,b=fleb[i2];add=bits(dat,pos,(1<<b)-1)+fl[i2];pos+=b}var d=dm[bits16(dat,pos)&dms],dsym=d>>4;if(!d)err(3);pos+=d&15;var dt=fd[dsym];if(dsym>3){
var b=fdeb[dsym];dt+=bits16(dat,pos)&(1<<b)-1,pos+=b}if(pos>tbts){if(fst)err(0);break}if(resize)cbuf(bt+131072);var end=bt+add;if(bt<dt){var shift=dl-dt,dend=Math.min(dt,end);if(shift+bt<0)err(3);for(;bt<
dend;++bt)buf[bt]=dict[shift+bt]}for(;bt<end;++bt)buf[bt]=buf[bt-dt]}}st.l=lm,st.p=lpos,st.b=bt,st.f=final;if(lm)final=1,st.m=lbt,st.d=dm,st.n=dbt}while(!final&&(resize||bt<buf.length));return bt!=buf.
length&&noBuf?slc(buf,0,bt):buf.subarray(0,bt)};var et=new u8(0);var b2=function(d,b){return d[b]|d[b+1]<<8};var b4=function(d,b){return(d[b]|d[b+1]<<8|d[b+2]<<16|d[b+3]<<24)>>>0};var b8=function(d,b){return b4(d,b)+b4(d,b+4)*4294967296};function inflateSync(data,opts){return inflt(data,{i:2},opts&&opts.out,opts&&opts.dictionary)}var td=typeof TextDecoder!="undefined"&&new TextDecoder;var tds=0;try{td.decode(et,{stream:true});tds=1}catch(e){}var dutf8=function(d){for(var r="",i2=0;;){var c=d[i2++];var eb=(c>127)+(c>223)+(c>239);
if(i2+eb>d.length)return{s:r,r:slc(d,i2-1)};if(!eb)r+=String.fromCharCode(c);else if(eb==3){c=((c&15)<<18|(d[i2++]&63)<<12|(d[i2++]&63)<<6|d[i2++]&63)-65536,r+=String.fromCharCode(55296|c>>10,56320|c&
1023)}else if(eb&1)r+=String.fromCharCode((c&31)<<6|d[i2++]&63);else r+=String.fromCharCode((c&15)<<12|(d[i2++]&63)<<6|d[i2++]&63)}};function strFromU8(dat,latin1){if(latin1){var r="";for(var i2=0;i2<dat.length;i2+=16384)r+=String.fromCharCode.apply(null,dat.subarray(i2,i2+16384));return r}else if(td){return td.decode(dat)}else{var _a2=dutf8(
dat),s=_a2.s,r=_a2.r;if(r.length)err(8);return s}}var slzh=function(d,b){return b+30+b2(d,b+26)+b2(d,b+28)};var dzs=function(d,u,c){return u?strFromU8(d):c?c(d):strFromU8(d,true)};var rzd=function(e){return new Date((e>>25)+1980,(e>>21&15)-1,e>>16&31,
e>>11&31,e>>5&63,(e&31)<<1)};var zh=function(d,b,c){var fnl=b2(d,b+28),efl=b2(d,b+30),fn=dzs(d.subarray(b+46,b+46+fnl),b2(d,b+8)&2048,c),es=b+46+fnl;var _a2=z64hs(d,es,efl,b4(d,b+20),b4(d,b+24),b4(d,b+
42)),sc=_a2[0],su=_a2[1],off=_a2[2];return[b2(d,b+10),rzd(b4(d,b+12)),sc,su,fn,es+efl+b2(d,b+32),b4(d,b+38),off]};var z64hs=function(d,b,l,sc,su,off){var nsc=sc==4294967295,nsu=su==4294967295,noff=off==
4294967295,e=b+l;var nf=nsc+nsu+noff;if(nf){for(;b+4<e;b+=4+b2(d,b+2)){if(b2(d,b)==1){return[nsc?b8(d,b+4+8*nsu):sc,nsu?b8(d,b+4):su,noff?b8(d,b+4+8*(nsu+nsc)):off,1]}}}return[sc,su,off,0]};function unzipSync(data,opts){var files=Object.create(null);var l=data.length;var e=l-22;for(;b4(data,e)!=101010256;--e){if(e<0||l-e>65558)err(13)};var c=b2(data,e+8);var o=b4(data,e+16);if(b4(data,e-
20)==117853008){var ze=b8(data,e-12);if(b4(data,ze)==101075792){c=b4(data,ze+32);o=b8(data,ze+48)}}if(!c)return files;var fltr=opts&&opts.filter;var fnd=opts&&opts.filenameDecoder;for(var i2=0;i2<c;++i2){
var _a2=zh(data,o,fnd),c_1=_a2[0],mtm=_a2[1],sc=_a2[2],su=_a2[3],fn=_a2[4],no=_a2[5],ea=_a2[6],off=_a2[7],b=slzh(data,off);o=no;if(o>l||b+sc>l||c_1==8&&su>sc*1032)err(13);if(!fltr||fltr({name:fn,compression:c_1,
mtime:mtm,attrs:ea,size:sc,originalSize:su})){if(!c_1)files[fn]=slc(data,b,b+sc);else if(c_1==8)files[fn]=inflateSync(data.subarray(b,b+sc),{out:new u8(su)});else err(14,"unknown compression type "+c_1)}}
return files}var VERSION2=1;var LARGEST_FILE=2<<20;var FORMATS={"squarely-hand-in":"a hand-in","squarely-progress":"a progress file","squarely-run":"a saved run"};function encodingOf([first,second]){if(first===255||second===0)return"utf-16le";return first===254||first===0?"utf-16be":"utf-8"}function formatOf(bytes){const start=new TextDecoder(encodingOf(bytes)).
decode(bytes.subarray(0,1e3));return Object.keys(FORMATS).find(format=>start.includes(`"${format}"`))}function parse(bytes,format){let text2;try{text2=new TextDecoder(encodingOf(bytes),{fatal:true}).decode(
bytes);return fieldsOf(JSON.parse(text2.slice(text2.indexOf("{"),text2.lastIndexOf("}")+1).replaceAll("\xA0"," ")))}catch{if(formatOf(bytes)!==format)return{};const cause=text2?"was cut short or edite\
d":"is no longer UTF-8 text";throw new Error(`It is damaged: it ${cause}.`)}}function readJsonFile(bytes,format){if(!bytes.length)throw new Error("It is empty.");if(bytes.length>LARGEST_FILE)throw new Error(
`It is too large to be ${FORMATS[format]}.`);const fields=parse(bytes,format);const found=fields.format??(fields.version&&fields.levels?"squarely-progress":formatOf(bytes));if(found!==format){const other=Object.
entries(FORMATS).find(([name])=>name===found)?.[1];throw new Error(`It is ${other?`${other}, `:""}not ${FORMATS[format]}.`)}if(typeof fields.version==="number"&&fields.version>VERSION2)throw new Error(
`It was made by a newer Squarely (version ${fields.version} of the format).`);if(fields.version!==VERSION2)throw new Error("It is damaged: it lacks its version.");return fields}var LONGEST_NAME=100;function readHandIn(bytes){const{name,assignment,moves}=readJsonFile(bytes,"squarely-hand-in");const line=typeof name==="string"&&plainLine(name,LONGEST_NAME);const entries=Object.entries(fieldsOf(moves));
if(!line)throw new Error("It is damaged: it has no name.");if(typeof assignment!=="string")throw new Error("It is damaged: it names no assignment.");if(fieldsOf(moves)!==moves||entries.some(([,text2])=>typeof text2!==
"string"))throw new Error("It is damaged: its moves cannot be read.");return{name:line,assignment:readAssignment(assignment),moves:new Map(entries)}}var LARGEST_ARCHIVE=200<<20;var LONGEST_PATH=300;var isLitter=path=>/(^|\/)(__MACOSX\/|\.DS_Store$|\._|Thumbs\.db$)/.test(path);var uploaderOf=path=>/([^/\\]+)_\d+_assignsubmission_/.exec(path)?.[1]??
"";var contentOf=({name,assignment,moves})=>JSON.stringify([name,identityOf(assignment),[...moves].toSorted()]);var repeatOf=twin=>`It is the same as ${twin}, which is marked.`;var Pile=class{constructor(){
this.papers=[];this.setAside=[];this.seen=new Map}unpack(given){const{file,bytes}=given;if(!/\.zip$/i.test(file))return[given];let room=LARGEST_ARCHIVE;const isWanted=({name,originalSize})=>{if(name.endsWith(
"/")||isLitter(name))return false;if(originalSize<=LARGEST_FILE&&(room-=originalSize)>=0)return true;this.reject(`${file}/${name}`,"It is too large to be a hand-in.");return false};try{const inner=Object.
entries(unzipSync(bytes,{filter:isWanted}));if(!inner.length)this.reject(file,"It holds no hand-ins.");return inner.map(([name,content])=>({file:`${file}/${name}`,bytes:content}))}catch{this.reject(file,
"It is not a zip that can be opened. Unpack it yourself, and give the files in it.");return[]}}add({file,bytes}){try{const paper={...readHandIn(bytes),file:plainLine(file,LONGEST_PATH)};const twin=this.
seen.get(contentOf(paper));if(twin===void 0){this.seen.set(contentOf(paper),paper.file);this.papers.push(paper);return paper}this.reject(file,repeatOf(twin),true)}catch(error){const advice=formatOf(bytes)===
"squarely-progress"?" Ask the student to press \u201CSave my hand-in\u201D.":"";this.reject(file,causeOf(error)+advice)}return void 0}remove(paper){this.papers=this.papers.filter(other=>other!==paper);
this.setAside=this.setAside.filter(({why})=>why!==repeatOf(paper.file));this.seen.delete(contentOf(paper))}reject(file,why,repeat=false){this.setAside.push({file:plainLine(file,LONGEST_PATH),why:plainLine(
why,2*LONGEST_PATH),repeat})}assignments(){const found=new Map;for(const{assignment}of this.papers){const text2=identityOf(assignment);found.set(text2,{assignment,text:text2,count:1+(found.get(text2)?.
count??0)})}return[...found.values()].toSorted((a,b)=>b.count-a.count)}};var NOT_TEXT=/^[^\p{L}]|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[\s\d,./-]*\d$/iu;var asText=text2=>NOT_TEXT.test(text2)?`'${text2}`:text2;function headingsOf({task,needs}){
const kinds=[task.starred?`stars, ${needs} needed`:"1 if done",...task.unit?[task.unit]:[]];return kinds.map(kind=>`${fullName(task)} (${kind})`)}var isWaiting=({moves,verdict})=>!!moves&&!verdict;function cellsOf(standing){
const{task,stars,verdict}=standing;const score=verdict?.score===void 0?"":Number(verdict.score.toPrecision(6));return[isWaiting(standing)?"":stars,...task.unit?[score]:[]]}function marksCsv(assignment,rows,setAside){
const headings=["Done","Tasks","Percent",...assignment.tasks.flatMap(headingsOf)];const line=(name,file,marks,notes)=>[asText(name),asText(uploaderOf(file)),...marks,asText(file),notes.join(" | ")];const marked=rows.
map(({name,file,standings:standings2,notes})=>{const marks=[countDone(standings2),standings2.length,percentDone(standings2),...standings2.flatMap(cellsOf)];return line(name,file,marks,standings2.some(
isWaiting)?[...notes,"Its code has not been run yet."]:notes)});const blanks=headings.map(()=>"");const unmarked=setAside.map(({file,why})=>line("",file,blanks,[`Not marked. ${why}`]));return csvFile(
[["Name","Submitted by",...headings,"File","Notes"],...marked,...unmarked])}var PAGES=["assignment","teach","mark"];var MODES=["adversary","packer","watch","compare","lesson","code",...PAGES];var THEMES=["auto","light","dark"];var CONTROLS=["full","minimal","none"];var VERSION3=1;var LINK_LIMIT=8e3;var quote=text2=>`\u201C${text2.length>40?`${text2.slice(0,40)}\u2026`:text2}\u201D`;var anyText=text2=>text2;function oneOf2(choices){return(text2,name)=>{if(choices.
includes(text2))return text2;throw new Error(`The setting ${name} is ${quote(text2)}, but must be one of ${choices.join(", ")}.`)}}function wholeNumber(largest){return(text2,name)=>{const isWhole=/^\d+$/.
test(text2);if(isWhole&&Number(text2)<=largest)return Number(text2);const demand=isWhole?`at most ${largest}`:"a whole number";throw new Error(`The setting ${name} is ${quote(text2)}, but must be ${demand}\
.`)}}var READERS={mode:oneOf2(MODES),algorithm:anyText,container:anyText,level:anyText,lesson:anyText,seed:wholeNumber(2**32-1),step:wholeNumber(Number.MAX_SAFE_INTEGER),theme:oneOf2(THEMES),controls:oneOf2(
CONTROLS),autoplay(text2,name){if(text2===""||text2===name)return true;return["1","true"].includes(oneOf2(["1","true","0","false"])(text2,name))},sides:anyText,moves:anyText,code:anyText,assignment:anyText};
var SETTINGS=Object.keys(READERS);var isLook=name=>name==="theme"||name==="controls";function readSettings(get){const settings={};for(const name of SETTINGS){const text2=get(name);if(typeof text2==="string")settings[name]=READERS[name](text2,name)}const namesOnlyAssignment=settings.assignment&&
Object.keys(settings).every(name=>name==="assignment"||isLook(name));return namesOnlyAssignment?{...settings,mode:"assignment"}:settings}function readFragment(fragment){if(!fragment.includes("="))return void 0;if(fragment.length>LINK_LIMIT){throw new Error(`This link is too long: it has ${fragment.length} characters and the limit is ${LINK_LIMIT}\
. Ask for the scene as a file.`)}const version2=/(?:^#?|&)v=(\d+)(?:&|$)/.exec(fragment)?.[1];if(Number(version2)>VERSION3){throw new Error(`This link was made by a newer Squarely (link version ${version2?.
slice(0,9)}). This one reads version ${VERSION3}.`)}try{if(Number(version2)!==VERSION3)throw new Error(`It lacks its version, v=${VERSION3}.`);const pairs=readPairs(fragment);return readSettings(name=>pairs.
get(name))}catch(error){const cause=error instanceof URIError?"It has a broken % code; it may have been cut short.":error.message;throw new Error(`This link is damaged. ${cause}`,{cause:error})}}function readPairs(fragment){
const pairs=new Map;for(const pair of fragment.replace(/^#/,"").split("&").filter(Boolean)){const[name="",...rest]=pair.split("=");if(name!=="v"&&!Object.hasOwn(READERS,name))throw new Error(`There is\
 no setting ${quote(name)}.`);if(pairs.has(name))throw new Error(`It has the setting ${name} twice.`);pairs.set(name,decodeURIComponent(rest.join("=").replace(/(?<!\d[eE])\+(?!eps|ε|%CE%B5)/gi," ")))}
return pairs}var OPTIONS2={csv:{type:"boolean"},output:{type:"string",short:"o"},assignment:{type:"string"}};var markCommand={name:"mark",summary:"replay a class's hand-ins, and give a table of marks",help:()=>`Us\
age: squarely mark FILE... [--csv] [--output MARKS.csv] [--assignment TITLE|LINK]

Each FILE is a hand-in that a student saved, or a folder or zip of them. Every game is played
again and scored here, and students' code runs in the sandbox. A damaged file is named, and
the others are marked. To set work, open the page and press Teach.

  --csv                 print CSV for a spreadsheet, in place of the table
  -o, --output FILE     print the table, and write the CSV to this file
  --assignment WHICH    mark against the assignment with this title or link
                        (default: the one that most hand-ins were made for)

A hand-in holds no score, but its moves can be copied, and anyone can type any name.
The exit code is 2 if a file could not be marked.`,async run(given){const{values,positionals:paths}=readArguments(given,OPTIONS2);if(values.output!==void 0&&!/\.csv$/i.test(values.output))throw new UsageError(
`--output must name a .csv file, not "${values.output}".`);if(!paths.length)throw new UsageError("Name the hand-ins, or a folder or zip that holds them.");const pile=await gather(paths);for(const{file,
why}of pile.setAside)remark(`Not marked: ${file}. ${why}`);if(!pile.papers.length)throw new Error("There is no hand-in to mark.");const assignment=assignmentOf(pile,values.assignment);const rows=await mark(
pile,assignment);const csv=marksCsv(assignment,rows,pile.setAside);if(!values.csv)print(marksText(assignment,rows));if(values.csv||values.output)await writeResult(values.output,csv);return pile.setAside.
every(({repeat})=>repeat)?EXIT.fine:EXIT.trouble}};async function filesAt(path){const entries=await readdir(path,{withFileTypes:true}).catch(()=>void 0);if(!entries)return[path];const inner=entries.map(
entry=>entry.isDirectory()?filesAt(join(path,entry.name)):[join(path,entry.name)]);return(await Promise.all(inner)).flat().filter(file=>!isLitter(file.replaceAll(sep,"/"))).toSorted()}async function gather(paths){
const pile=new Pile;for(const path of(await Promise.all(paths.map(filesAt))).flat()){const file=nameOf(path);try{for(const each of pile.unpack({file,bytes:await readBytes(path)}))pile.add(each)}catch(error){
pile.reject(file,error.message)}}return pile}function assignmentOf(pile,wanted){const found=pile.assignments().map(({assignment})=>assignment);if(wanted===void 0)return found[0];const titled=found.find(
assignment=>titleOf(assignment)===wanted);if(titled)return titled;const linked=wanted.includes("#")&&readFragment(wanted.slice(wanted.indexOf("#")))?.assignment;if(linked)return readAssignment(linked);
const titles=found.map(assignment=>`"${titleOf(assignment)}"`).join(", ");throw new UsageError(`--assignment must be an assignment's link, or one of the titles ${titles}.`)}async function mark({papers},assignment){
const runs=new CodeRuns;const waiting=runs.waiting(markPapers(papers,assignment,runs.judge));for(const[index,request]of waiting.entries()){const label=`Running packer ${index+1} of ${waiting.length}`;
const onProgress=({done})=>showProgress(label,(index+done)/waiting.length);runs.record(request,await challenge(launch,request,{onProgress}))}clearProgress();return markPapers(papers,assignment,runs.judge)}
function cellOf({task,verdict,stars,done}){if(!verdict)return"-";if(verdict.illegal)return"!";if(!task.starred)return done?"yes":"no";return`${done?"yes":"no"} ${"*".repeat(stars)}`.trim()}function marksText(assignment,rows){
const{tasks}=assignment;const key=tasks.map(({task,needs},index)=>[`T${index+1}`,fullName(task),task.starred?`needs ${"*".repeat(needs)}`:""]);const lines2=rows.map(({name,standings:standings2,file})=>[
name,`${countDone(standings2)}/${tasks.length}`,...standings2.map(cellOf),file]);const notes=rows.flatMap(row=>row.notes.map(note=>`${row.name} (${row.file}): ${note}`));return[titleOf(assignment),table(
[["Name","Done",...key.map(([short2])=>short2),"File"],...lines2],()=>true),table(key,()=>true),"yes: done, *: a star, -: not tried, !: against the rules",notes.join("\n"),CAN_BE_COPIED].filter(Boolean).
join("\n\n")}import{extname}from"node:path";var PALETTES={light:{paper:"#f6f3ec",container:"#fffefb",ink:"#22262e",muted:"#5d616b",faint:"#c9c5ba",accent:"#b93d0c",data:"#3a6f9f",ramp:["#6f9fcb","#b4d9e6","#5fb0a5","#cfe3ac","#e0b455","#f5e3bb",
"#a692c6","#d9d3ec"]},dark:{paper:"#14171d",container:"#1c2028",ink:"#e9e6df",muted:"#a3a8b3",faint:"#454b57",accent:"#ff9461",data:"#86b4de",ramp:["#5f92c2","#9cc8d8","#4fa398","#b9d194","#cda347","#\
e3d0a5","#9783ba","#c3bcdd"]}};var SQUARE_INK="#161a21";function classColour({ramp},sizeClass){return ramp[(sizeClass%ramp.length+ramp.length)%ramp.length]}function obstaclesOf({attempt,needed,blocker,room,squares:squares2,side}){if(blocker!==void 0)return[boundsAt(squares2,blocker)];const tried=needed??attempt;if(!tried)return[];const space=room??squareBounds(
0,0,side);const{x:x2,y,width,height}=space;const noise=side*1e-14;const crossed=[tried.x<x2-noise&&{x:x2,y,width:0,height},tried.y<y-noise&&{x:x2,y,width,height:0},tried.x+tried.width>x2+width+noise&&
{x:x2+width,y,width:0,height},tried.y+tried.height>y+height+noise&&{x:x2,y:y+height,width,height:0}].filter(edge=>!!edge);return crossed.length?crossed:[space]}var TAG_HEIGHT=13;var BAR_WIDTH=64;function edgesOf({x:x2,y,width,height}){return[...[y,y+height].map(level=>({x:x2,y:level,width,height:0})),...[x2,x2+width].map(side=>({x:side,y,width:0,height}))]}function drawGrid(sheet,{
grid,candidates},free,{data,muted,container}){const placed=sheet.place.bind(sheet);const passed=candidates.filter(({chosen})=>!chosen).flatMap(({bounds})=>edgesOf(bounds));sheet.add("spent cells",{fill:data,
opacity:.18,ground:true},spentColumns(grid).map(placed));sheet.add("grid",{stroke:data,weight:.5,opacity:.3,lines:true},cellLines(grid).map(placed));sheet.add("free bricks",{fill:container,ground:true},
free.map(({bounds})=>placed(bounds)));sheet.add("board",{stroke:muted,weight:.6},[placed(boardOf(grid))]);sheet.add("blocks not taken",{stroke:data,weight:.7,dash:[4,2.5],lines:true},passed.map(placed))}
function drawStaircase(sheet,reasoning,palette,labels){const{grid,candidates}=reasoning;const stairs=stairLines(spentColumns(grid)).map(line=>sheet.place(line));const weighed=candidates.length>1?candidates:
[];const taken=weighed.filter(({chosen})=>chosen).map(({bounds})=>sheet.place(bounds));sheet.add("block taken",{stroke:palette.accent,weight:1.2},taken);sheet.add("staircase",{stroke:palette.data,weight:2,
lines:true},stairs);for(const{bounds,label,chosen}of labels?weighed:[]){const block=sheet.place(bounds);const colour=chosen?palette.accent:palette.data;if(!block||block[2]-block[0]<TAG_HEIGHT)continue;
const[left,top,right,bottom]=block;const width=6+6*label.length;const[x2,y]=chosen&&right-left<2.5*width?[right+2.5,top]:[left+2.5,bottom-TAG_HEIGHT-2.5];const tag2=[x2,y,x2+width,y+TAG_HEIGHT];sheet.
add("price",{fill:chosen?colour:palette.container,stroke:colour,weight:.6},[tag2]);sheet.write(label,x2+width/2,y+10,chosen?palette.container:colour,{size:10})}}function drawMeter(sheet,meter,right,y,palette){
const[filled,tick]=meterShares(meter);const at=share=>right-BAR_WIDTH*(1-share);sheet.add("meter",{fill:palette.faint,opacity:.6},[[at(0),y-6,at(1),y-1]]);sheet.add(meter.name,{fill:palette.data},[[at(
0),y-6,at(filled),y-1]]);sheet.add(meter.limitName,{stroke:palette.ink,weight:1.4,lines:true},[[at(tick),y-9,at(tick),y+2]]);sheet.write(meterText(meter),at(0)-6,y,palette.ink,{italic:true,anchor:"end"})}var MARKS={container:{term:"container",label:"container",ink:"container"},walls:{term:"walls",label:"walls",ink:"walls"},squares:{term:"colours",label:"colour by size",ink:"colours"},current:{term:"cu\
rrent",label:"latest square",ink:"current"},waiting:{term:"waiting",label:"next squares",ink:"other"},ghost:{term:"ghost",label:"preview",ink:"ghost"},nextContainer:{term:"nextContainer",label:"new co\
ntainer",ink:"coming"},reserved:{term:"reserved",label:"reserved",ink:"hatched"},region:{term:"region",label:"region",ink:"line"},end:{term:"E",label:"end buffer",ink:"dotted"},open:{term:"openShelf",
label:"being filled",ink:"open"},free:{term:"freeBrick",label:"free brick",ink:"dashed"},largestBrick:{term:"bMax",label:"largest brick",ink:"tint"},cell:{term:"cell",label:"cell",ink:"cell"},spent:{term:"\
spent",label:"spent",ink:"spent"},staircase:{term:"staircase",label:"staircase",ink:"stairs"},block:{term:"price",label:"block and price",ink:"block"},bank:{term:"bank",label:"bank",ink:"bank"},threshold:{
term:"threshold",label:"threshold",ink:"dashDot"},refused:{term:"refused",label:"refused",ink:"refused"},illegal:{term:"illegal",label:"illegal",ink:"refused"},needed:{term:"needed",label:"room it nee\
ds",ink:"needed"},obstacle:{term:"obstacle",label:"in the way",ink:"obstacle"}};function markOfOutline({kind,label}){if(kind==="bound")return label==="B_max"?MARKS.largestBrick:MARKS.threshold;return MARKS[kind]}var ANCHOR_SHARES={start:0,middle:.5,end:1};var FONT="Charter, Palatino, Georgia, serif";var short=value=>Number(value.toFixed(4));function pathOf(shape,{lines:lines2}){const[x1,y1,x2,y2]=shape.map(short);
return lines2?`M${x1} ${y1}L${x2} ${y2}`:`M${x1} ${y1}H${x2}V${y2}H${x1}z`}function splitSubscript(text2){const[before="",subscript="",after=""]=text2.split(/_(\w+)(.*)/);return[before,subscript,after]}var Sheet=class{constructor(drawing,view,unit,corner,panel){this.drawing=drawing;this.view=view;this.unit=unit;this.corner=corner;this.panel=panel;this.width=view.width/unit;this.height=view.height/unit}place({
x:x2,y,width,height}){if(!this.shows(x2,y,width,height))return void 0;const{x:left,y:top}=this.corner;return[left+this.across(x2),top+this.down(y+height),left+this.across(x2+width),top+this.down(y)]}shows(x2,y,width,height){
const{view}=this;return x2+width>=view.x&&y+height>=view.y&&x2-view.x<=view.width&&y-view.y<=view.height}across(x2){return clamp((x2-this.view.x)/this.unit,0,this.width)}down(y){return clamp(this.height-
(y-this.view.y)/this.unit,0,this.height)}add(name,look,shapes){const layer={name,panel:this.panel,...look,shapes:shapes.filter(shape=>!!shape)};if(layer.shapes.length)this.drawing.layers.push(layer)}isFilled(x2,y){
const covers=([x1,y1,x22,y2])=>x1<=x2&&x2<=x22&&y1<=y&&y<=y2;return this.drawing.layers.some(({fill,ground,shapes})=>fill&&!ground&&shapes.some(covers))}hasRoomFor(label){return this.drawing.labels.every(
other=>areApart(label,other))}write(text2,x2,y,colour,lettering){const plain=text2.replace(/\*?sqrt/g,"\u221A");const label={text:plain,x:x2,y,colour,size:11,anchor:"middle",...lettering};this.drawing.
labels=[...this.drawing.labels.filter(other=>areApart(label,other)),label]}};function areApart(one,other){const[[left,right],[from,to]]=[spanOf(one),spanOf(other)];return Math.abs(other.y-one.y)>9||to<=
left||from>=right}function spanOf({text:text2,x:x2,size,anchor}){const width=text2.length*size*.55;const left=x2-width*ANCHOR_SHARES[anchor];return[left,left+width]}var DASHES={end:[1.5,2.5],free:[3,3],bound:[8,3]};function drawRegions(sheet,picture,palette,labels,most){const{regions=[]}=picture;const outlines=picture.outlines?.slice(0,most)??[];const areas=[...regions,
...outlines];for(const kind of new Set(areas.map(area=>area.kind))){const first=outlines.find(outline=>outline.kind===kind);const look=first&&markOfOutline(first)===MARKS.largestBrick?{stroke:palette.
faint,weight:.8}:{stroke:palette.muted,weight:.6,dash:DASHES[kind]};const shapes=areas.filter(area=>area.kind===kind).map(({bounds})=>sheet.place(bounds));sheet.add(`${kind} regions`,look,shapes)}if(!labels)
return;for(const region of regions)nameRegion(sheet,region,palette);const container=sheet.place(squareBounds(0,0,picture.side));for(const outline of outlines)nameOutline(sheet,outline,container,palette)}
function cornersOf([x1,y1,x2,y2],right,low){return[low,!low].flatMap(isLow=>[right,!right].map(isRight=>({x:isRight?x2-4:x1+4,y:isLow?y2-4:y1+12,anchor:isRight?"end":"start"})))}function marginsOf({corner,
width},[x1,y1,x2,y2]){const y=(y1+y2)/2+4;const spots=[];if(x1-corner.x<.5)spots.push({x:x1-3,y,anchor:"end"});if(corner.x+width-x2<.5)spots.push({x:x2+3,y,anchor:"start"});return spots}var holdsName=([
x1,y1,x2,y2],name)=>x2-x1>=name.length*6+6&&y2-y1>=14;function labelAt(text2,spot,{ink}){return{text:text2,...spot,size:11,colour:ink,italic:true}}function liesOnSquare(sheet,label){const[left,right]=spanOf(
label);return[left,(left+right)/2,right].some(x2=>sheet.isFilled(x2,label.y-4))}function nameRegion(sheet,{name,bounds,kind,fills},palette){const shape=sheet.place(bounds);if(!shape)return;const[x1,y1,
x2,y2]=shape;const middle={x:(x1+x2)/2,y:(y1+y2)/2+4,anchor:"middle"};const corners=cornersOf(shape,fills==="right"&&kind!=="end",kind==="end"||fills==="down");const spots=[...holdsName(shape,name)?corners:
[],middle,...marginsOf(sheet,shape)];const labels=spots.map(spot=>labelAt(name,spot,palette));const clear=labels.filter(label2=>sheet.hasRoomFor(label2));const label=clear.find(each=>!liesOnSquare(sheet,
each))??clear[0]??labels[0];const colour=sheet.isFilled(label.x,label.y-4)?SQUARE_INK:label.colour;sheet.write(name,label.x,label.y,colour,{...label,colour})}function strikes([x1,y1,x2,y2],label){const[
left,right]=spanOf(label);const[top,bottom]=[label.y-10,label.y+3];const isInside=x1<left&&right<x2&&y1<top&&bottom<y2;return!isInside&&left<x2&&x1<right&&top<y2&&y1<bottom}function spotsOver([x1,y1,x2],[
,top,right]){return[{x:x2,y:y1-4,anchor:"end"},{x:Math.min(x2,right)-4,y:y1-4,anchor:"end"},{x:x1+4,y:y1-4,anchor:"start"},{x:x2,y:Math.min(y1,top)-4,anchor:"end"}]}function nameOutline(sheet,outline,container,palette){
const mark2=markOfOutline(outline);const name=mark2.label;const shape=sheet.place(outline.bounds);if(outline.kind==="open"||!shape||!holdsName(shape,name))return;const corner=cornersOf(shape,true,false)[0];
const inside={...corner,y:corner.y+(outline.kind==="bound"?14:0)};const spots=mark2===MARKS.largestBrick?spotsOver(shape,container??shape):[inside];const label=spots.map(spot=>labelAt(name,spot,palette)).
find(each=>sheet.hasRoomFor(each)&&!liesOnSquare(sheet,each)&&!(container&&strikes(container,each)));if(label)sheet.write(name,label.x,label.y,label.colour,label)}var largestBrickOf=({outlines})=>outlines?.
find(outline=>markOfOutline(outline)===MARKS.largestBrick)?.bounds;function shadeLargestBrick(sheet,picture,{faint}){const[brick,{side}]=[largestBrickOf(picture),picture];if(!brick)return;const outside=[
{x:side,y:0,width:brick.width-side,height:brick.height},{x:0,y:side,width:Math.min(side,brick.width),height:brick.height-side}].filter(({width,height})=>width>0&&height>0);sheet.add("largest brick",{fill:faint,
opacity:.2},outside.map(bounds=>sheet.place(bounds)))}var TONES=4;var BETWEEN_PAUSES=1e5;var Grid=class _Grid{constructor(sheet,cell){this.sheet=sheet;this.cell=cell;this.columns=Math.ceil(sheet.width/cell)+1;this.covered=new Float32Array(this.columns*(Math.
ceil(sheet.height/cell)+1));this.last=new Uint32Array(this.covered.length)}add(squares2,index){const{sheet,cell,columns,covered,last}=this;const x2=squareX(squares2,index*SQUARE);const y=squareY(squares2,
index*SQUARE);const side=squareSide(squares2,index*SQUARE);const left=sheet.across(x2)/cell;const right=sheet.across(x2+side)/cell;const top=sheet.down(y+side)/cell;const bottom=sheet.down(y)/cell;for(let row=Math.
floor(top);row<bottom;row++){for(let column=Math.floor(left);column<right;column++){covered[row*columns+column]+=overlap(column,left,right)*overlap(row,top,bottom);last[row*columns+column]=index}}}coarsened(){
const coarse=new _Grid(this.sheet,2*this.cell);this.covered.forEach((share,at)=>{const to=(Math.floor(at/this.columns)>>1)*coarse.columns+(at%this.columns>>1);coarse.covered[to]+=share/4;coarse.last[to]=
Math.max(coarse.last[to],this.last[at])});return coarse}};function*shade(sheet,squares2,crowd,most){let grid=new Grid(sheet,most>1e4?1:2);for(let from=0;from<crowd.length;from+=BETWEEN_PAUSES){crowd.subarray(
from,from+BETWEEN_PAUSES).forEach(index=>grid.add(squares2,index));yield}for(;;grid=grid.coarsened()){const tiles=tilesOf(grid,squares2);yield;if(tiles.length<=most)return tiles}}function tilesOf({sheet,
cell,columns,covered,last},squares2){const{corner,width,height}=sheet;const tiles=[];let run;covered.forEach((share,at)=>{const opacity=Math.round(Math.min(share,1)*TONES)/TONES;const sizeClass=squareClass(
squares2,last[at]*SQUARE);const x2=corner.x+at%columns*cell;const y=corner.y+Math.floor(at/columns)*cell;const right=Math.min(x2+cell,corner.x+width);const bottom=Math.min(y+cell,corner.y+height);if(!opacity)
run=void 0;else if(run?.opacity===opacity&&run.sizeClass===sizeClass)run.shape[2]=right;else tiles.push(run={shape:[x2,y,right,bottom],sizeClass,opacity})});return tiles}var overlap=(cell,from,to)=>Math.
min(cell+1,to)-Math.max(cell,from);function partBySize(sheet,{squares:squares2,count},most){const visible=new Uint32Array(count);const ranking=new Ranking(most+1);let length=0;for(let at=0;at<count*SQUARE;at+=SQUARE){const side=squareSide(
squares2,at);if(!sheet.shows(squareX(squares2,at),squareY(squares2,at),side,side))continue;visible[length++]=at/SQUARE;ranking.add(side)}const cutoff=ranking.lowest();const largest=[];let crowded=0;for(let at=0;at<
length;at++){const index=visible[at];if(squareSide(squares2,index*SQUARE)>cutoff)largest.push(index);else visible[crowded++]=index}return{largest,crowd:visible.subarray(0,crowded)}}var Ranking=class{constructor(places){
this.places=places;this.values=new Float64Array(2*places);this.length=places}add(value){if(value<=this.values[0])return;this.values[this.length++]=value;if(this.length===this.values.length)this.lowest()}lowest(){
const{values,length,places}=this;if(length>places)values.subarray(0,length).sort().copyWithin(0,length-places);this.length=places;return values[0]}};var OUTLINED=3;var NUMBERED=15;var MEASURED=66;var sizeOf=([x1,y1,x2,y2])=>Math.min(x2-x1,y2-y1);function drawReserved(sheet,picture,{faint},most){const{squares:squares2,shelves,count}=picture;const shapes=[];
const reserve=bounds=>{if(!bounds||Math.min(bounds.width,bounds.height)<OUTLINED*sheet.unit)return;const shape=sheet.place(bounds);if(shape)shapes.push(shape)};for(let at=0;shelves&&at<shelves.length;at+=
SHELF){if(shelfOpened(shelves,at)<=count)reserve(shelfBounds(shelves,at))}for(let at=0;at<count*SQUARE;at+=SQUARE){if(slotWidth(squares2,at)>=OUTLINED*sheet.unit)reserve(slotBounds(squares2,at))}const largest=shapes.
sort((a,b)=>sizeOf(b)-sizeOf(a)).slice(0,most);sheet.add("reserved",{hatch:faint,stroke:faint,weight:.5},largest)}function*drawSquares(sheet,picture,palette,most,labels){const{squares:squares2}=picture;
const shapeOf=index=>sheet.place(boundsAt(squares2,index));const sideOf=index=>squareSide(squares2,index*SQUARE);const classOf=index=>squareClass(squares2,index*SQUARE);const{largest,crowd}=partBySize(
sheet,picture,most);yield;const layers=new Map;const add=({shape,sizeClass,opacity},kind,look)=>{const name=`${kind} of class ${sizeClass}${opacity<1?`, ${opacity} full`:""}`;if(!layers.has(name))layers.
set(name,[{fill:classColour(palette,sizeClass),opacity,...look},[]]);layers.get(name)[1].push(shape)};if(crowd.length)for(const tile of yield*shade(sheet,squares2,crowd,most))add(tile,"shading");for(const index of largest){
const tile={shape:shapeOf(index),sizeClass:classOf(index),opacity:1};const pixels=sideOf(index)/sheet.unit;if(pixels<OUTLINED)add(tile,"tiny squares");else if(pixels<NUMBERED)add(tile,"small squares",
{stroke:SQUARE_INK,weight:.25});else add(tile,"squares",{stroke:SQUARE_INK,weight:.7});if(labels)labelSquare(sheet,tile.shape,String(index+1),sideOf(index))}for(const[name,[look,shapes]]of layers)sheet.
add(name,look,shapes);return crowd.length}function labelSquare(sheet,shape,number,side){const pixels=sizeOf(shape);if(pixels<Math.max(NUMBERED,number.length*7))return;const size=Math.min(17,Math.round(
8+pixels/12));const[x2,y]=[(shape[0]+shape[2])/2,(shape[1]+shape[3])/2];const measure=`side ${rounded(side,3)}`;const measured=pixels>=Math.max(MEASURED,measure.length*6);const name=pixels<NUMBERED+number.
length*6?number:`#${number}`;sheet.write(name,x2,measured?y-1:y+size/3,SQUARE_INK,{size,italic:true});if(measured)sheet.write(measure,x2,y+14,SQUARE_INK)}var PANEL=[400,224,144];var MARGIN=8;var NAME_MARGIN=22;var LINE=24;var METER_LINE=16;var WHITE_PAPER={...PALETTES.light,paper:"#ffffff",container:"#ffffff",faint:"#b9b6ae"};var columnsFor=count=>count===
4?2:Math.min(count,3);function layOut(steps,{regions,labels,view:chosen},sizes=PANEL){const pictures=steps.flat().map(({picture})=>picture);const all=union(pictures.flatMap(picture=>[refusalExtent(picture),
...regions?[extent(picture)]:[]]));const view=chosen??(all.width?all:squareBounds(0,0,1));const columns=columnsFor(steps[0].length);const named2=regions&&labels&&columns<3;const captioned=labels&&steps[0].
some(({caption})=>caption);const isHeaded=picture=>picture.reasoning?.meter||largestBrickOf(picture);const meterLine=named2&&pictures.some(isHeaded)?METER_LINE:0;const heading=(captioned?LINE:0)+meterLine;
const aside=named2&&pictures.some(picture=>picture.regions?.length)?NAME_MARGIN:MARGIN;const unit=Math.max(view.width,view.height)/(sizes[columns-1]-(columns-1)*2*(aside-MARGIN));const width=view.width/
unit+2*aside;const height=view.height/unit+2*MARGIN+heading+(labels?LINE:0);return{view,unit,columns,width,height,aside,heading,meterLine,named:named2}}function drawFigure(...given){for(const work2=drawFigureWithPauses(
...given);;){const{done,value}=work2.next();if(done)return value}}function*drawFigureWithPauses(panels,choices,most,layout=layOut([panels],choices)){const{regions,labels,dark}=choices;const{view,unit,
columns,width,height,aside,heading,meterLine,named:named2}=layout;const palette=dark?PALETTES.dark:WHITE_PAPER;const drawing={width:Math.ceil(width*columns),height:Math.ceil(height*Math.ceil(panels.length/
columns)),background:palette.container,title:"",layers:[],labels:[]};const budget=Math.floor(most/panels.length);const sentences=[];for(const[index,{picture,caption}]of panels.entries()){const x2=index%
columns*width+aside;const y=Math.floor(index/columns)*height+MARGIN+heading;const sheet=new Sheet(drawing,view,unit,{x:x2,y},caption);const side=picture.sideLabel??rounded(picture.side);const reasoning=regions?
picture.reasoning:void 0;if(reasoning)drawGrid(sheet,reasoning,picture.outlines??[],palette);if(regions)drawReserved(sheet,picture,palette,budget);yield;const shaded=yield*drawSquares(sheet,picture,palette,
budget,labels);yield;if(regions)drawRegions(sheet,picture,palette,named2,budget);if(regions)shadeLargestBrick(sheet,picture,palette);sheet.add("container",{stroke:palette.ink,weight:2},[sheet.place(containerOf(
picture))]);if(reasoning)drawStaircase(sheet,reasoning,palette,named2);if(reasoning?.meter&&named2)drawMeter(sheet,reasoning.meter,x2+sheet.width,y-8,palette);if(choices.view)sheet.add("edge of the vi\
ew",{stroke:palette.faint,weight:2},[sheet.place(view)]);if(choices.newest&&picture.count){const newest=sheet.place(boundsAt(picture.squares,picture.count-1));sheet.add("newest square",{stroke:palette.
accent,weight:2.5},[newest])}drawRefusal(sheet,picture,palette);if(labels&&choices.view)drawDimension(sheet,view,rounded(view.width),palette);else if(labels)drawDimension(sheet,containerOf(picture),side,
palette);if(labels&&caption)sheet.write(caption,x2,y-9-meterLine,palette.ink,{size:columns>2?10:12,anchor:"start"});sentences.push(`${caption?`${caption}: step`:"Step"} ${whole(picture.count)}, in a c\
ontainer of side ${side}.`+(shaded?` The ${whole(shaded)} smallest squares are shown as shading.`:""));yield}return{...drawing,title:sentences.join(" ")}}var containerOf=({side})=>squareBounds(0,0,side);
function drawRefusal(sheet,picture,{accent}){const{attempt,needed,final}=picture;const shape=!final&&attempt&&sheet.place(attempt);if(!shape)return;const[x1,y1,x2,y2]=shape;sheet.add("room it needs",{
stroke:accent,weight:.7,dash:[2,2]},[needed&&sheet.place(needed)]);sheet.add("refused square",{stroke:accent},[shape]);sheet.add("its cross",{stroke:accent,lines:true},[shape,[x1,y2,x2,y1]]);const obstacles=obstaclesOf(
picture);const lines2=obstacles.every(({width,height})=>!width||!height);sheet.add("in the way",{stroke:accent,weight:3.5,lines:lines2},obstacles.map(bounds=>sheet.place(bounds)))}function drawDimension(sheet,bounds,text2,{
ink,muted}){const[left,,right]=sheet.place(bounds)??[0,0,0];if(left===right)return;const y=sheet.corner.y+sheet.height+15;const gap=text2.length*3.5+6;const fits=right-left>2*gap;const middle=(left+right)/
2;const lines2=[[left,y,fits?middle-gap:middle,y],[fits?middle+gap:middle,y,right,y],[left,y-4,left,y+4],[right,y-4,right,y+4]];sheet.add("dimension",{stroke:muted,weight:.6,lines:true},lines2);sheet.
write(text2,fits?middle:right+gap,y+4,ink,{size:12})}function escapeMarkup(text2){const names={"&":"amp","<":"lt",">":"gt",'"':"quot"};return text2.replace(/[&<>"\n\r]/g,character=>`&${names[character]??`#${character.charCodeAt(0)}`};`)}function attributes(pairs){
return pairs.map(([name,value])=>value===void 0?"":` ${name}="${escapeMarkup(String(value))}"`).join("")}var MOST_SHAPES=2e4;var tag=(name,values,content="")=>`<${name}${attributes(Object.entries(values))}${content?`>${content}</${name}>`:"/>"}`;var lines=parts=>`
${parts.join("\n")}
`;var NAMESPACES={xmlns:"http://www.w3.org/2000/svg","xmlns:inkscape":"http://www.inkscape.org/namespaces/inkscape"};function named(label,index){return{id:`${label.toLowerCase().replace(/[^a-z\d]+/g,"\
-").replace(/^[^a-z]+/,"")}-${index}`,"inkscape:label":label}}function toSvg({width,height,background,title,layers,labels}){const hatch=tag("pattern",{id:"hatch",width:4,height:4,patternUnits:"userSpa\
ceOnUse",patternTransform:"rotate(45)"},tag("path",{d:"M2 0V4",stroke:layers.find(layer=>layer.hatch)?.hatch,"stroke-width":.7}));return tag("svg",{...NAMESPACES,width,height,viewBox:`0 0 ${width} ${height}`,
role:"img"},lines([tag("title",{},escapeMarkup(title)),tag("defs",{},hatch),tag("rect",{...named("background",0),width,height,fill:background}),...layers.map(group),tag("g",{...named("labels",0),"font\
-family":FONT},lines(labels.map(text)))]))}function group(layer,index){const{name,panel,hatch,fill=hatch?"url(#hatch)":"none",stroke,weight,dash,opacity}=layer;return tag("g",{...named(panel?`${panel}\
: ${name}`:name,index+1),"data-name":name,fill,stroke,opacity,"stroke-width":weight,"stroke-dasharray":dash?.join(" ")},lines(layer.shapes.map(shape=>`<path d="${pathOf(shape,layer)}"/>`)))}function text({
text:words,x:x2,y,size,colour,anchor,italic}){const[before,subscript,after]=splitSubscript(words).map(escapeMarkup);const lowered=subscript&&tag("tspan",{dy:3,"font-size":size*.75},subscript);const style={
"font-size":size,"font-style":italic?"italic":void 0,"text-anchor":anchor};const content=`${before}${lowered}${after&&tag("tspan",{dy:-3},after)}`;return tag("text",{x:short(x2),y:short(y),fill:colour,
...style},content)}var MOST_TIKZ_SHAPES=4e3;var POINT=.7113;var PIXELS_PER_CM=40;var PER_PATH=20;var HATCH_GAP=5.6;var ANCHORS={start:"base west",middle:"base",end:"base east"};var FONT_SIZES=[12,10,9,8,7,6];var SYMBOLS={
"\u2248":"$\\approx$","\u2265":"$\\ge$","\xD7":"$\\times$","\u2212":"$-$","\xB7":"$\\cdot$","\xB2":"$^2$",\u03B2:"$\\beta$",\u03BC:"$\\mu$","\u2026":"\\dots{}","\u201C":"``","\u201D":"''","\u2013":"--",
"\u2019":"'","\u221A":"$\\surd$","\u2009":"\\,","\u202F":"\\,","%":"\\%","#":"\\#"};function escapeTex(text2){return text2.replace(/√(\d+)|[^a-z\d .,:;()/+=*'-]/giu,(found,root)=>{if(root)return`$\\s\
qrt{${root}}$`;return SYMBOLS[found]??(/[!-~]/.test(found)?`{\\ttfamily\\char${found.charCodeAt(0)}}`:"?")})}var comment=text2=>`% ${text2.replace(/[^ -~]+/g,"~")}`;var centimetres=pixels=>short(pixels/PIXELS_PER_CM);var points=pixels=>`${(pixels*POINT).toFixed(2)}pt`;var TikzWriter=class{constructor(page){this.
page=page;this.colours=new Set;this.paths=({name,shapes,fill,hatch,stroke,weight=1,dash,opacity=1,lines:lines2})=>{const options=[fill&&`fill=${this.colour(fill)}`,stroke&&`draw=${this.colour(stroke)}\
, line width=${points(weight)}`,dash&&`dash pattern=on ${points(dash[0])} off ${points(dash[1])}`,opacity<1&&`opacity=${opacity}`].filter(Boolean);const parts=shapes.map((shape,index)=>{const start=index%
PER_PATH?"":`${index?";\n":""}\\path[${options.join(", ")}]`;return start+this.pathOf(shape,lines2)});return`${comment(name)}
${hatch?this.hatching(shapes,hatch):""}${parts.join("")};`};this.node=({text:text2,x:x2,y,size,colour,anchor,italic})=>{const[before,subscript,after]=splitSubscript(text2).map(escapeTex);const fontSize=FONT_SIZES.
find(known4=>known4<=size*POINT+.5)??5;const font=`\\fontsize{${fontSize}}{${fontSize}}\\selectfont${italic?"\\itshape":""}`;const words=`${before}${subscript&&`\\textsubscript{${subscript}}`}${after}`;
return`\\node[anchor=${ANCHORS[anchor]}, text=${this.colour(colour)}, font=${font}] at ${this.at(x2,y)} {${words}};`}}picture(commands,scale=1){const{width,height,background}=this.page;const ground=this.
paths({name:"background",fill:background,shapes:[[0,0,width,height]]});return[`\\begin{tikzpicture}[scale=${scale}, transform shape, inner sep=0]`,...[...this.colours].map(hex=>`\\definecolor{sq${hex}\
}{HTML}{${hex.toUpperCase()}}`),ground,`\\useasboundingbox${this.pathOf([0,0,width,height])};`,...commands,"\\end{tikzpicture}"].join("\n")}colour(hex){this.colours.add(hex.slice(1));return`sq${hex.slice(
1)}`}at(x2,y){return`(${centimetres(x2)},${centimetres(this.page.height-y)})`}pathOf([x1,y1,x2,y2],lines2=false){return`
  ${this.at(x1,y1)} ${lines2?"--":"rectangle"} ${this.at(x2,y2)}`}hatching(shapes,ink){const{height}=this.page;const first=Math.floor(Math.min(...shapes.map(([x1,y1])=>x1-height+y1))/HATCH_GAP);const last=Math.
ceil(Math.max(...shapes.map(([,,x2,y2])=>x2-height+y2))/HATCH_GAP);const top=centimetres(height);return`\\begin{scope}\\clip${shapes.map(shape=>this.pathOf(shape)).join("")};
\\foreach \\x in {${first},...,${last}} \\draw[${this.colour(ink)}, line width=${points(.7)}] (\\x*${centimetres(HATCH_GAP)},0) -- +(${top},${top});
\\end{scope}
`}};function toTikz(drawing){const writer=new TikzWriter(drawing);return`${comment(`Made with Squarely. ${drawing.title}`)}
% Needs \\usepackage{tikz}. Change scale to resize it.
${writer.picture([...drawing.layers.map(writer.paths),...drawing.labels.map(writer.node)])}
`}var PIECE2=512;var COLUMNS=["square","side","x","y","region","refused","approx_side","approx_x","approx_y"];function runFile(format,algorithm,sides,container){const timeline=new Timeline(algorithm,container);try{timeline.queue(sides);timeline.advance(Infinity);const{squares:_,...head}=timeline.runWithoutSquares();
const source={head,length:timeline.length,squares:timeline.squares.bind(timeline)};return new Blob(Array.from(piecesOf(format,source)),{type:"text/plain"})}finally{timeline.free()}}function*piecesOf(format,source){
const[most,encoder]=[limits().fileBytes,new TextEncoder];let bytes=0;for(const piece of format==="json"?jsonPieces(source):csvPieces(source)){bytes+=encoder.encode(piece).length;if(bytes>most){throw new Error(
`The file would be over ${most>>20} MB, which is too large to open again. Use fewer squares or shorter numbers.`)}yield piece}}function*jsonPieces({head,length,squares:squares2}){yield`${JSON.stringify(
head).slice(0,-1)},"squares":[`;for(let from=0;from<length;from+=PIECE2){const lines2=squares2(from,from+PIECE2).map(square=>JSON.stringify(square));yield`${from?",":""}
${lines2.join(",\n")}`}yield"\n]}\n"}function*csvPieces({length,squares:squares2}){yield csvFile([COLUMNS]);for(let from=0;from<length;from+=PIECE2)yield csvLines(squares2(from,from+PIECE2).map((square,offset)=>rowOf3(
square,from+offset)))}function rowOf3(square,index){const{side="",x:x2="",y="",region="",refused=""}=square;const exact=[side,x2,y];return[index+1,...exact.map(unsigned),region,refused,...exact.map(approximate)]}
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
"0.25, 1/3, 1/8+eps x 22", a CSV, JSON or Excel file, a packing instance, or a saved run.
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
ll.")}return fault?EXIT.fault:EXIT.fine}};var SUBCOMMANDS=[challengeCommand,markCommand,packCommand,presetsCommand,proveCommand];var HELP=`Usage: squarely COMMAND [ARGUMENTS]

Online square packing in exact arithmetic.

${table(SUBCOMMANDS.map(({name,summary})=>["",name,summary]),()=>true)}

  squarely COMMAND --help   says more about one command
  squarely --version        prints the version

The exit code is 0 if all is well, 1 if a packer has a fault or the proof fails,
and 2 for a bad argument or a file that cannot be read.`;var asksForHelp=argument=>argument==="--help"||argument==="-h";async function main([name,...given]){if(name===void 0)return remark(HELP),EXIT.trouble;
if(name==="help"&&given[0])return main([given[0],"--help"]);if(name==="help"||asksForHelp(name))return print(HELP),EXIT.fine;if(name==="--version"||name==="-v")return print(version),EXIT.fine;const subcommand=SUBCOMMANDS.
find(known4=>known4.name===name);if(!subcommand)return remark(`squarely: There is no command "${name}".

${HELP}`),EXIT.trouble;try{initSync({module:readFileSync2(new URL("squarely_bg.wasm",import.meta.url))});if(given.some(asksForHelp))return print(subcommand.help()),EXIT.fine;return await subcommand.run(
given)}catch(error){remark(`squarely ${name}: ${error.message}`);if(error instanceof UsageError)remark(`${subcommand.help().split("\n")[0]}
For more: squarely ${name} --help`);return EXIT.trouble}}process.stdout.on("error",error=>{if(error.code!=="EPIPE")remark(`squarely: Could not write the output. ${error.message}`);process.exit(error.code===
"EPIPE"?void 0:EXIT.trouble)});process.exitCode=await main(process.argv.slice(2));
