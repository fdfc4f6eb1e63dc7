import { expect, test } from 'vitest';
import { makeDashboard } from '../../support/project.js';

test('a ticket inside the project is not among the files to change', () => {
  const dashboard = makeDashboard();
  dashboard.write({ 'ticket.md': '# Remove the sidebar\r\n\r\nNobody uses the sidebar.\r\n' });
  const { steps, files } = dashboard.nature(['identify', '--from', 'ticket.md', '--json']).json;
  expect(steps).toMatchObject([{ nature: 'excision', files: ['dashboard.html'] }]);
  expect(files.map(({ path }) => path)).not.toContain('ticket.md');
  expect(dashboard.nature(['plan', 'new', '--from', 'ticket.md', '--json']).json.steps[0].files).toEqual([
    'dashboard.html',
  ]);
});

test('a ticket with a stray byte is refused, and not read with its accents garbled', () => {
  const dashboard = makeDashboard();
  dashboard.write({ 'ticket.md': Buffer.concat([Buffer.from('remove the café menu\n\nIt'), Buffer.from([0x92])]) });
  expect(dashboard.nature(['identify', '--from', 'ticket.md'])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/ticket\.md:3.*stray byte/s),
  });
});
