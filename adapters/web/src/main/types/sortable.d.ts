// As much of SortableJS as the editor uses.
interface Options {
  group: string;
  sort: boolean;
  handle: string;
  animation: number;
  forceFallback: boolean;
  fallbackOnBody: boolean;
  onEnd: (event: { item: HTMLElement; from: HTMLElement; to: HTMLElement; oldIndex: number; newIndex: number }) => void;
}

export default class Sortable {
  constructor(list: HTMLElement, options: Options);
  destroy(): void;
}
