// They import Preact by a bare name, so only a page with the shell's import map can use them.

export {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from '/webjars/preact/10.26.4/hooks/dist/hooks.module.js';
