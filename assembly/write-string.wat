;; Writes a JavaScript string into the lexer's memory as UTF-16, where there is no `Buffer`.
;;
;; In Chromium this is over twice as fast as `TextEncoder` once a string has a character above
;; U+00FF. It needs JS String Builtins and Wasm GC, which AssemblyScript cannot express and which
;; not every engine has, so it is a module of its own that the wrapper can do without.
(module
  (type $units (array (mut i16)))
  (import "wasm:js-string" "intoCharCodeArray"
    (func $intoCharCodeArray (param externref (ref null $units) i32) (result i32)))
  (import "env" "memory" (memory 1))
  (import "env" "length" (global $chunkLength i32))
  (global $chunk (ref $units) (array.new_default $units (global.get $chunkLength)))

  ;; No instruction copies an array to memory, so this takes eight units a step, and may write up
  ;; to eight past the end.
  (func (export "writeUtf16") (param $text externref) (param $address i32)
    (local $buffer (ref $units))
    (local $count i32)
    (local $index i32)
    (local.set $buffer (global.get $chunk))
    (local.set $count (call $intoCharCodeArray (local.get $text) (local.get $buffer) (i32.const 0)))
    (loop $step
      (i32.store16 offset=0 (local.get $address)
        (array.get_u $units (local.get $buffer) (local.get $index)))
      (i32.store16 offset=2 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 1))))
      (i32.store16 offset=4 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 2))))
      (i32.store16 offset=6 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 3))))
      (i32.store16 offset=8 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 4))))
      (i32.store16 offset=10 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 5))))
      (i32.store16 offset=12 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 6))))
      (i32.store16 offset=14 (local.get $address)
        (array.get_u $units (local.get $buffer) (i32.add (local.get $index) (i32.const 7))))
      (local.set $address (i32.add (local.get $address) (i32.const 16)))
      (local.set $index (i32.add (local.get $index) (i32.const 8)))
      (br_if $step (i32.lt_u (local.get $index) (local.get $count))))))
