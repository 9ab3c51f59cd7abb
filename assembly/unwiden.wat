;; Undoes `widen` of `scripts/base64.js` in place, and returns the new length. A loop in JavaScript
;; would run in the interpreter, and add milliseconds to the start.
(module
  (memory (export "memory") 2)
  (func (export "unwiden") (param $end i32) (result i32)
    (local $from i32)
    (local $to i32)
    (loop $pairs
      (i32.store8 (local.get $to)
        (i32.or
          (i32.shl (i32.load8_u (local.get $from)) (i32.const 4))
          (i32.shr_u (i32.load8_u offset=1 (local.get $from)) (i32.const 4))))
      (i32.store8 offset=1 (local.get $to) (i32.load8_u offset=2 (local.get $from)))
      (local.set $to (i32.add (local.get $to) (i32.const 2)))
      (br_if $pairs
        (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 3))) (local.get $end))))
    (local.get $to)))
