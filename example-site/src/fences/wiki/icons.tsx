const icon = (path: string) => (
  <svg
    width="16"
    height="16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.5"
    strokeLinecap="round"
    strokeLinejoin="round"
    aria-hidden="true"
  >
    <path d={path} />
  </svg>
);

export const icons = {
  underline: icon('M4.5 2.5V7a3.5 3.5 0 0 0 7 0V2.5M3.5 13.5h9'),
  larger: icon('M2 13l3.5-8L9 13M3.2 10.5h4.6M10.5 6l2-2 2 2'),
  largest: icon('M1 13 5.5 2.5 10 13M2.7 9.5h5.6M10.5 4.5l2-2 2 2M10.5 8l2-2 2 2'),
  formula: icon('M12 4.5V3H4l4.5 5L4 13h8v-1.5'),
};
